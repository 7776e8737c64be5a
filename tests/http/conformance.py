"""Checks a server with an empty ledger against its OpenAPI document: conformance.py URL ADMIN_KEY

First the worked examples and every read of what they leave, for answers that random requests
would seldom reach. Then schemathesis's own requests, some of them about those accounts.
SUBLEDGER_TEST_EXAMPLES sets how many it makes for each route.
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

import requests
from strict import StrictDocument

URL, KEY = sys.argv[1:]
CHECKS = [
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
    "unsupported_method",
]
# A made-up URL or e-mail address must never be stored, as something might then be sent to it.
NEVER_FUZZED = ["create_webhook", "set_contacts"]

session = requests.Session()
session.trust_env = False
session.headers["Authorization"] = f"Bearer {KEY}"
document = session.get(f"{URL}/openapi.json").json()
validate = StrictDocument(document).validate


def worked_examples() -> Iterator[dict[str, Any]]:
    files = (Path(__file__).parent.parent / "cases").glob("*.jsonl")
    for file in sorted(files, key=lambda file: (file.stem != "catalogs", file)):
        for line in filter(None, file.read_text(encoding="utf-8").split("\n")):
            yield {k: v for k, v in json.loads(line).items() if k not in ("expect", "why")}


def send_worked_examples() -> None:
    operation = document["paths"]["/v1/commands"]["post"]
    for command in worked_examples():
        response = session.post(f"{URL}/v1/commands", json=command)
        validate(operation["responses"][str(response.status_code)], response.json())
        if response.ok:
            validate(operation["requestBody"], command)


def read(path: str, **values: object) -> dict[str, Any]:
    quoted = {name: quote(str(value), safe="") for name, value in values.items()}
    response = session.get(URL + path.format(**quoted))
    assert response.ok, f"{response.url}: {response.text}"
    validate(document["paths"][path]["get"]["responses"]["200"], response.json())
    return response.json()


def read_everything() -> list[str]:
    for catalog in read("/v1/catalogs")["items"]:
        read("/v1/catalogs/{catalog}", catalog=catalog["name"])
    accounts = [account["account"] for account in read("/v1/accounts")["items"]]
    for path, methods in document["paths"].items():
        get = methods.get("get", {"parameters": []})
        needs = [parameter["name"] for parameter in get["parameters"] if parameter["required"]]
        if needs == ["account"] and "application/json" in get["responses"]["200"]["content"]:
            for account in accounts:
                read(path, account=account)
    return accounts


def aim_commands() -> None:
    """Random names meet only `not_found`. With these, commands get through to the billing rules."""
    server = {"plan": "ecs.small", "term": "1y"}
    session.post(
        f"{URL}/v1/commands",
        json=[
            {"account": "fuzz", "type": "open_account", "catalog": "cloud"},
            {"account": "fuzz", "type": "top_up", "amount": "100000000"},
            {"account": "fuzz", "type": "start_usage", "subscription": "c", "plan": "gpu"},
            {"account": "fuzz", "type": "subscribe", "subscription": "a", **server},
        ],
    ).raise_for_status()
    plans = ["ecs.small", "ecs.large", "disk", "gpu", "support.business"]
    choices = {"account": ["fuzz"], "subscription": ["a", "b", "c"], "plan": plans}
    schemas = document["components"]["schemas"]
    for reference in schemas["Command"]["oneOf"]:
        command = schemas[reference["$ref"].rpartition("/")[2]]
        fields = command["properties"]
        for name in {"at", "id", "discount", "coupon"} - set(command["required"]):
            fields.pop(name, None)
        fields.update({name: {"enum": choices[name]} for name in choices.keys() & fields.keys()})
        for field in fields.values():
            if field.get("$ref", "").endswith("/Number"):
                field.clear()
                field.update(type="integer", minimum=1, maximum=10**15)
    operation = document["paths"]["/v1/commands"]["post"]
    operation["parameters"] = []
    body = {"type": "array", "minItems": 10, "maxItems": 10, "items": schemas["Command"]}
    operation["requestBody"]["content"]["application/json"]["schema"] = body


def read_budgets_and_books() -> None:
    """The worked examples have no budget, and an empty list fits any schema."""
    start, spike = "2024-03-01T00:00:00", "2024-03-09T00:00:00"
    budget = {"type": "set_budget", "budget": "b", "period": "monthly", "amount": "10"}
    commands: list[dict[str, Any]] = [
        {"type": "open_account", "at": start, "catalog": "cloud", "clock": "manual"},
        {"type": "top_up", "amount": "1000"},
        {**budget, "alert_actual": [80], "filter": {"plan": ["gpu"]}, "report": "daily"},
        {"type": "start_usage", "at": spike, "subscription": "m", "plan": "gpu"},
        {"type": "advance", "at": "2024-03-10T02:00:00"},
    ]
    for command in commands:
        session.post(f"{URL}/v1/commands", json={**command, "account": "thrift"}).raise_for_status()
    budgets = read("/v1/accounts/{account}/budgets", account="thrift")
    assert budgets["budgets"][0]["current"]["exceeded"]
    found = read("/v1/accounts/{account}/anomalies", account="thrift")
    assert found["anomalies"] and found["idle"]
    assert read("/v1/trial-balance")["currencies"] and read("/v1/revenue")["months"]


def fuzz(accounts: list[str], *options: str) -> None:
    Path("openapi.json").write_text(json.dumps(document))
    Path("schemathesis.toml").write_text(
        f"[dictionaries.accounts]\nvalues = {json.dumps(accounts)}\n"
        '[parameters]\n"path.account" = { dictionary = "accounts", probability = 0.8 }\n'
    )
    command = [sys.executable, "-m", "schemathesis.cli", "run", "openapi.json", "--url", URL]
    command += ["--header", f"Authorization: Bearer {KEY}", "--checks", ",".join(CHECKS)]
    command += ["--max-examples", os.environ.get("SUBLEDGER_TEST_EXAMPLES", "25")]
    command += ["--seed", "1", "--no-color"]
    command += ["--suppress-health-check", "all", "--request-timeout", "120", *options]
    subprocess.run(command, check=True, env={**os.environ, "NO_PROXY": "127.0.0.1"})


send_worked_examples()
read_budgets_and_books()
names = read_everything()
# Revoking comes last, as it may hit the key in use, and all else would then be refused.
left_out = [f"--exclude-operation-id={name}" for name in ["revoke_key", *NEVER_FUZZED]]
fuzz(names, "--phases=coverage,fuzzing", *left_out)
aim_commands()
fuzz(names, "--phases=fuzzing", "--mode=positive", "--include-operation-id=send_commands")
assert read("/v1/accounts/{account}", account="fuzz")["seq"] > 10, "few commands got through"
read_everything()
fuzz(names, "--phases=coverage,fuzzing", "--include-operation-id=revoke_key")
