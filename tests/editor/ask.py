"""Asks rust-analyzer about each line of cases.txt, and fails unless it answers as that line says.

Usage: ask.py SERVER FKS FOLDER. The crate of cases is written to FOLDER, and depends on the checkout FKS.
"""

import json
import shutil
import subprocess
import sys
from pathlib import Path

CURSOR = "¦"
HEAD = """use fks::{Map, Set, perfect_map, perfect_match, perfect_set};
#[derive(Clone, Copy, fks::Key)]
enum Mode { Read, Write }
fn case(word: &str, text: &str, mode: Mode) {
"""


class Server:
    """A client of the Language Server Protocol, over standard input and output."""

    def __init__(self, program, folder):
        self.process = subprocess.Popen(program, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=folder)
        self.requests = 0
        options = {"checkOnSave": False, "cachePriming": {"enable": False}}
        capabilities = {"experimental": {"serverStatusNotification": True}}
        self.ask("initialize", rootUri=folder.as_uri(), capabilities=capabilities, initializationOptions=options)
        self.send(method="initialized", params={})
        self.wait_for(lambda message: message.get("method") == "experimental/serverStatus" and message["params"]["quiescent"])

    def send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait_for(self, is_wanted):
        while header := self.process.stdout.readline():
            self.process.stdout.readline()
            message = json.loads(self.process.stdout.read(int(header.split()[1])))
            if is_wanted(message):
                return message
        sys.exit("the server has stopped")

    def ask(self, method, **params):
        self.requests += 1
        self.send(id=self.requests, method=method, params=params)
        answer = self.wait_for(lambda message: message.get("id") == self.requests and "method" not in message)
        is_outdated = answer.get("error", {}).get("code") == -32801
        if "error" in answer and not is_outdated:
            sys.exit(answer["error"]["message"])
        return self.ask(method, **params) if is_outdated else answer["result"]


def write_crate(folder, fks, statements):
    """Each statement gets a file of its own, so that no mistake reaches another."""
    (folder / "src").mkdir(parents=True, exist_ok=True)
    manifest = f"[workspace]\n[package]\nname = 'cases'\nedition = '2024'\n[dependencies]\nfks.path = '{fks}'\n"
    (folder / "Cargo.toml").write_text(manifest)
    shutil.copy(fks / "Cargo.lock", folder)
    files = [folder / f"src/case_{at}.rs" for at in range(len(statements))]
    for file, statement in zip(files, statements):
        file.write_text(HEAD + statement.replace(CURSOR, "") + "\n}\n")
    (folder / "src/lib.rs").write_text("".join(f"mod {file.stem};\n" for file in files))
    return files


def is_offered(server, wanted, file, statement):
    position = {"line": HEAD.count("\n"), "character": statement.index(CURSOR)}
    place = {"textDocument": {"uri": file.as_uri()}, "position": position}
    if wanted.startswith("hover:"):
        shown = server.ask("textDocument/hover", **place)
        return shown and wanted.removeprefix("hover:") in shown["contents"]["value"]
    offers = server.ask("textDocument/completion", **place)
    return offers and any(item.get("filterText") == wanted for item in offers["items"])


def main(program, fks, folder):
    lines = Path(__file__).with_name("cases.txt").read_text(encoding="utf-8").splitlines()
    cases = [line.split(maxsplit=1) for line in lines if line and not line.startswith("#")]
    files = write_crate(folder, fks, [statement for _, statement in cases])
    server = Server(program, folder)
    failed = [case for case, file in zip(cases, files) if not is_offered(server, case[0], file, case[1])]
    server.process.kill()
    for wanted, statement in failed:
        print(f"no {wanted} in {statement}")
    print(f"the editor helps in {len(cases) - len(failed)} of {len(cases)} half-typed macros")
    sys.exit(bool(failed))


main(*(Path(argument).resolve() for argument in sys.argv[1:]))
