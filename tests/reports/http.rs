use super::{family, print};

#[test]
fn the_api_gives_what_the_command_line_does() {
    let ledger = family();
    let server = ledger.serve(&[]);
    let auditor = server.client(&ledger.key(&["--role", "auditor"]));
    let filter = "filter=%7B%22billing%22:%5B%22prepaid%22%5D%7D";
    for (path, line) in [
        ("accounts/acme/bill", "bill acme --json"),
        ("accounts/acme/bill?members=false&by=day", "bill acme --json --no-members --by day"),
        ("accounts/acme/bill.html?month=2023-04", "bill acme --format html"),
        ("accounts/acme/bill.csv", "bill acme --format csv"),
        ("accounts/acme/bill.csv?by=billing", "bill acme --format csv --by billing"),
        ("accounts/acme/focus.csv?issuer=Us", "bill acme --format focus --issuer Us"),
        ("accounts/acme/focus.csv?version=1.4", "bill acme --format focus --focus-version 1.4"),
        (
            "accounts/acme/costs?group_by=category:team,plan",
            "costs acme --json --group-by category:team,plan",
        ),
        (
            &format!("accounts/acme/costs.csv?basis=amortised&interval=day&{filter}"),
            "costs acme --format csv --basis amortised --interval day --filter billing=prepaid",
        ),
        ("costs?from=2023-01-01&to=2023-12-31", "costs --json --from 2023-01-01 --to 2023-12-31"),
    ] {
        assert_eq!(
            auditor.get(&format!("/v1/{path}")).is(200).text,
            print(&ledger, line),
            "{path}"
        );
    }
    let categories = auditor.get("/v1/accounts/acme/cost-categories").ok();
    assert_eq!(categories["items"][0]["splits"][0]["from"], "shared");
    auditor.get("/v1/accounts/nobody/bill").refused(404, "not_found");
    auditor.get("/v1/accounts/acme/focus.csv?version=1.3").refused(400, "invalid");
    for query in ["month=April", "month=2023-04&to=2023-04-02", "filter=x", "group_by=colour"] {
        auditor.get(&format!("/v1/accounts/acme/costs?{query}")).refused(400, "invalid");
    }
}

#[test]
fn a_limited_key_sees_its_account_and_members_and_no_further() {
    let ledger = family();
    let server = ledger.serve(&[]);
    let key = |account| server.client(&ledger.key(&["--role", "auditor", "--account", account]));
    let (parent, member) = (key("acme"), key("acme-eu"));
    let costs = ["costs?group_by=subscription", "costs.csv?group_by=subscription"];
    for report in ["bill", "bill.html", "bill.csv", "focus.csv"].into_iter().chain(costs) {
        let path = |account| format!("/v1/accounts/{account}/{report}");
        for account in ["acme", "acme-eu"] {
            let seen = parent.get(&path(account)).is(200).text;
            assert!(seen.contains("web") && !seen.contains("secret"), "{seen}");
        }
        assert!(member.get(&path("acme-eu")).is(200).text.contains("secret"));
        member.get(&path("acme")).refused(403, "forbidden");
        parent.get(&path("acme-fr")).refused(403, "forbidden");
    }
    parent.get("/v1/costs").refused(403, "forbidden");
}
