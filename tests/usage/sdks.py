"""Sends six events to a server through other people's SDKs, each twice. Takes its URL and a key."""

import sys
from datetime import UTC, datetime

import requests
from cloudevents.conversion import to_binary, to_structured
from cloudevents.http import CloudEvent
from corehttp.exceptions import HttpResponseError
from openmeter import Client
from openmeter.models import Event

url, key = sys.argv[1:]


def attributes(tokens: int, subject: str = "acme") -> dict[str, str]:
    return {"id": f"n {tokens}", "source": "sdk", "type": "completion", "subject": subject}


def data(tokens: int) -> dict[str, object]:
    return {"usage": {"input": tokens, "output": 2}}


def event(tokens: int, subject: str = "acme") -> Event:
    return Event(**attributes(tokens, subject), time=datetime.now(UTC), data=data(tokens))


openmeter = Client(endpoint=url, token=key)
for _ in range(2):
    openmeter.events.ingest_event(event(1))
    openmeter.events.ingest_events([event(10), event(100)])
    openmeter.events.ingest_events_json(event(1_000))
    for tokens, encode in [(10_000, to_structured), (100_000, to_binary)]:
        headers, body = encode(CloudEvent(attributes(tokens), data(tokens)))
        headers["Authorization"] = f"Bearer {key}"
        answer = requests.post(f"{url}/api/v1/events", headers=headers, data=body, timeout=60)
        assert answer.status_code == 204, answer.text

try:
    openmeter.events.ingest_event(event(7, "nobody"))
except HttpResponseError as error:
    assert error.status_code == 422, error
else:
    raise AssertionError("a rejected event went unnoticed")
