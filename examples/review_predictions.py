"""Adds predictions to a sample over REST, then confirms the sure ones and rejects the rest.

    URL=http://127.0.0.1:4680 TOKEN=... python3 examples/review_predictions.py demo demo-match

It needs only the standard library.
"""

import json
import os
import sys
import time
import uuid
from urllib.error import HTTPError
from urllib.parse import quote, urlencode
from urllib.request import Request, urlopen

MODEL = "example"
TRIES = 5


def call(path, body=None, **query):
    """One request. A write keeps its Idempotency-Key through every try, so it is made once."""
    headers = {"Authorization": "Bearer " + os.environ["TOKEN"]}
    if body is not None:
        headers.update({"Content-Type": "application/json", "Idempotency-Key": str(uuid.uuid4())})
    url = os.environ["URL"].rstrip("/") + "/api/v1" + path + "?" + urlencode(query)
    request = Request(url, None if body is None else json.dumps(body).encode(), headers)
    for attempt in range(TRIES):
        try:
            with urlopen(request, timeout=60) as response:
                return json.load(response)
        except HTTPError as error:
            is_problem = error.headers.get_content_type() == "application/problem+json"
            cause = json.load(error)["detail"] if is_problem else str(error)
            if error.code < 500:
                break
        except OSError as error:
            cause = str(error)
        time.sleep(0.25 * 2**attempt)
    sys.exit(f"{path}: {cause}")


def annotations(sample, **query):
    """Every annotation that fits the query, a page at a time."""
    found = []
    while True:
        page = call(sample + "/annotations", offset=len(found), limit=100, **query)
        found += page["annotations"]
        if len(found) >= page["total"]:
            return found


def predict(head, labels):
    """Stands in for a model: these events are synthetic."""
    for n, confidence in enumerate([0.95, 0.4, 0.85]):
        yield {
            "head": head,
            "label": labels[n % len(labels)],
            "position_ms": 40_000 + 5_000 * n,
            "confidence_score": confidence,
            "inference_model_id": MODEL,
        }


def main(project_name, sample_name):
    project = "/projects/" + quote(project_name, safe="")
    sample = project + "/samples/" + quote(sample_name, safe="")
    head, definition = next(iter(call(project + "/header")["header"]["labels"].items()))

    edits = [{"op": "add", "block": "events", "value": event} for event in predict(head, definition["labels"])]
    print("added", len(call(sample + "/edits", {"edits": edits})["ids"]))

    verdicts = [
        {"op": "confirm" if one["value"]["confidence_score"] >= 0.8 else "remove", "id": one["id"]}
        for one in annotations(sample, block="events", predictions="true")
        if one["value"].get("inference_model_id") == MODEL
    ]
    call(sample + "/edits", {"edits": verdicts})
    print("confirmed", sum(verdict["op"] == "confirm" for verdict in verdicts))


if __name__ == "__main__":
    if len(sys.argv) != 3 or not {"URL", "TOKEN"} <= os.environ.keys():
        sys.exit(__doc__)
    main(*sys.argv[1:])
