"""The HTTP that the test wrappers share. They listen only on loopback."""

import json
import traceback
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


class Refusal(Exception):
    def __init__(self, status, reason):
        super().__init__(reason)
        self.status = status


def serve(port, answer, fault_of):
    """`answer(method, target, headers, body)` gives the JSON of a 200, and `fault_of(reason)` that of an error."""

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def read_body(self):
            if self.headers.get("Transfer-Encoding") != "chunked":
                return self.rfile.read(int(self.headers.get("Content-Length", 0)))
            chunks = []
            while size := int(self.rfile.readline(), 16):
                chunks.append(self.rfile.read(size))
                self.rfile.readline()
            self.rfile.readline()
            return b"".join(chunks)

        def respond(self):
            try:
                status, result = 200, answer(self.command, self.path, self.headers, self.read_body())
            except Refusal as refusal:
                status, result = refusal.status, fault_of(str(refusal))
            except Exception as error:
                traceback.print_exc()
                status, result = 500, fault_of(repr(error))
            body = json.dumps(result).encode()
            self.send_response(status)
            self.send_header("Content-Type", "application/json")
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        do_GET = do_PUT = do_POST = do_DELETE = respond

        def log_request(self, code="-", size="-"):
            """A test keeps all that its server prints, and a benchmark makes many requests."""

    class Server(ThreadingHTTPServer):
        request_queue_size = 128

    server = Server(("127.0.0.1", port), Handler)
    print(f"Listening on {port}", flush=True)
    server.serve_forever()
