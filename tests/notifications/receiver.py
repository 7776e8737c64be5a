"""A webhook endpoint on loopback that checks signatures as a customer would: receiver.py DIR

It prints its port, then one JSON line for each request. Files in DIR steer each path: /shop takes
its secret from shop.secret, and its answer from shop.mode, which may hold "cut" (hang up), "hang",
a status, or a status and the one account that is to get it. shop.wait is sent as Retry-After.
With DIR/cert.pem it speaks TLS.
"""

import json
import ssl
import sys
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from standardwebhooks import Webhook, WebhookVerificationError

FOLDER = Path(sys.argv[1])
printing = threading.Lock()


def setting(name: str) -> str:
    file = FOLDER / name
    return file.read_text() if file.exists() else ""


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_POST(self) -> None:
        name = self.path.strip("/")
        data = self.rfile.read(int(self.headers.get("content-length", "0")))
        body = json.loads(data or "{}")
        answer, _, only_account = setting(f"{name}.mode").partition(" ")
        if not answer or only_account not in ("", body.get("account")):
            answer = "204"
        seen = {"path": name, "answer": answer, "body": body, "id": self.headers["webhook-id"]}
        seen["signatures"] = len(self.headers.get("webhook-signature", "").split())
        with printing:
            print(json.dumps({**seen, "verified": self.verifies(name, data)}), flush=True)

        if answer == "hang":
            self.rfile.read(1)
        if answer in ("cut", "hang"):
            self.close_connection = True
            return
        self.send_response(int(answer))
        if wait := setting(f"{name}.wait"):
            self.send_header("retry-after", wait)
        self.send_header("location", "/elsewhere")
        self.send_header("content-length", "0")
        self.end_headers()

    do_GET = do_POST

    def verifies(self, name: str, data: bytes) -> bool:
        secret = setting(f"{name}.secret")
        if not secret:
            return False
        try:
            Webhook(secret).verify(data, dict(self.headers))
        except WebhookVerificationError:
            return False
        return True

    def log_message(self, format: str, *args: object) -> None:
        pass


class Server(ThreadingHTTPServer):
    request_queue_size = 128


server = Server(("127.0.0.1", 0), Handler)
if (FOLDER / "cert.pem").exists():
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(FOLDER / "cert.pem", FOLDER / "key.pem")
    server.socket = tls.wrap_socket(server.socket, server_side=True)
print("port", server.server_port, flush=True)
server.serve_forever()
