"""An SMTP server on loopback. It prints its port, then each mail as a mail program would read it.

It has no mailbox named gone, and it turns away the first mail for one named busy.
"""

import asyncio
import json
from email import message_from_bytes, policy

from aiosmtpd.smtp import SMTP, Envelope, Session


class Handler:
    was_busy = False

    async def handle_RCPT(
        self, server: SMTP, session: Session, envelope: Envelope, address: str, options: list[str]
    ) -> str:
        if address.startswith("gone@"):
            return f"550 <{address}> is unknown"
        if address.startswith("busy@") and not self.was_busy:
            self.was_busy = True
            return "451 try later"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server: SMTP, session: Session, envelope: Envelope) -> str:
        mail = message_from_bytes(envelope.original_content, policy=policy.default)
        headers = {name.lower(): str(value) for name, value in mail.items()}
        text = mail.get_content().replace("\r\n", "\n")
        print(json.dumps({"to": envelope.rcpt_tos, "headers": headers, "text": text}), flush=True)
        return "250 OK"


async def main() -> None:
    handler = Handler()
    loop = asyncio.get_running_loop()
    server = await loop.create_server(lambda: SMTP(handler, hostname="localhost"), "127.0.0.1", 0)
    print("port", server.sockets[0].getsockname()[1], flush=True)
    await server.serve_forever()


asyncio.run(main())
