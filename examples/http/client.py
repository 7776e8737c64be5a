"""Buys a server and prints the account's events, with only the standard library.

Set up as for curl.sh, then run: python3 examples/http/client.py
"""

import json
import os
import time
from collections.abc import Iterator
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

URL = os.environ.get("SUBLEDGER_URL", "http://127.0.0.1:8080")
HEADERS = {
    "Authorization": f"Bearer {os.environ['SUBLEDGER_KEY']}",
    "Content-Type": "application/json",
}


def call(path: str, body: dict[str, str] | None = None) -> dict[str, Any]:
    """Gives the answer or the refusal. Retrying is safe because every command has an id."""
    request = Request(URL + path, json.dumps(body).encode() if body else None, HEADERS)
    for attempt in range(5):
        try:
            with urlopen(request, timeout=60) as response:
                return dict(json.load(response))
        except HTTPError as error:
            if error.code < 500:
                return dict(json.load(error))
        except OSError:
            pass
        time.sleep(2**attempt)
    raise ConnectionError(f"no answer from {URL}")


def send(**command: str) -> None:
    result = call("/v1/commands", {"account": "tern", **command})
    if result["ok"]:
        print(f"{command['type']}: charged {result['charged']}, balance {result['balance']}")
    else:
        print(f"{command['type']}: {result['error']['code']}: {result['error']['message']}")


def events() -> Iterator[dict[str, Any]]:
    page = call("/v1/accounts/tern/events?limit=2")
    yield from page["items"]
    while cursor := page["next_cursor"]:
        page = call(f"/v1/accounts/tern/events?limit=2&cursor={cursor}")
        yield from page["items"]


send(id="open", type="open_account", catalog="cloud")
send(id="payment-1", type="top_up", amount="200")
send(id="order-1", type="subscribe", subscription="web", plan="vm.medium", term="1m")
send(id="order-2", type="renew", subscription="web", term="1y")
for event in events():
    print(event["seq"], event["at"], event["type"])
