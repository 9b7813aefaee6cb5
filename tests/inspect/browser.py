"""Uses a page in headless Chromium as a person would, through the DevTools protocol on a pipe.

usage: browser.py STEP ARGUMENT [STEP ARGUMENT]...

  open FILE        load a page
  type FILE        type the file's text into the text box, in place of what it holds
  click SELECTOR   click an element with the mouse
  print SCRIPT     print the value of an expression as one line of JSON
  size WxH         set the size of the window
  shot FILE        save a screenshot

An exception in the page ends the run with status 1.
"""

import base64
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--host-resolver-rules=MAP * ~NOTFOUND", "--remote-debugging-pipe"]


class Browser:
    def __init__(self, profile: str) -> None:
        program = shutil.which("chromium") or shutil.which("chromium-browser")
        if program is None:
            sys.exit("chromium is not on the PATH")
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        # Chromium reads commands from descriptor 3 and answers on 4.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh", program, *FLAGS,
             *as_root, f"--user-data-dir={profile}", "about:blank"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.unread = b""
        self.session: dict[str, str] = {}
        self.has_loaded = False
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Page.enable")
        self.call("Runtime.enable")
        self.size("1280x800")

    def close(self) -> None:
        """Chromium leaves when its pipe is closed."""
        assert self.process.stdin
        self.process.stdin.close()
        self.process.wait()

    def receive(self) -> dict[str, Any]:
        assert self.process.stdout
        while b"\0" not in self.unread:
            more = self.process.stdout.read(1 << 16)
            if not more:
                sys.exit("chromium ended early")
            self.unread += more
        text, _, self.unread = self.unread.partition(b"\0")
        message: dict[str, Any] = json.loads(text)
        if "error" in message or message.get("method") == "Runtime.exceptionThrown":
            sys.exit(text.decode())
        self.has_loaded |= message.get("method") == "Page.loadEventFired"
        return message

    def call(self, method: str, **parameters: Any) -> Any:
        assert self.process.stdin
        request = {"id": 1, "method": method, "params": parameters, **self.session}
        self.process.stdin.write(json.dumps(request).encode() + b"\0")
        while "id" not in (message := self.receive()):
            pass
        return message["result"]

    def evaluate(self, script: str) -> Any:
        answer = self.call("Runtime.evaluate", expression=script, returnByValue=True)
        if "exceptionDetails" in answer:
            sys.exit(json.dumps(answer))
        return answer["result"].get("value")

    def open(self, page: str) -> None:
        self.has_loaded = False
        self.call("Page.navigate", url=Path(page).resolve().as_uri())
        while not self.has_loaded:
            self.receive()

    def type(self, file: str) -> None:
        self.click("textarea")
        self.evaluate("document.activeElement.select()")
        self.call("Input.insertText", text=Path(file).read_text(encoding="utf-8"))

    def click(self, selector: str) -> None:
        x, y = self.evaluate(f"""(() => {{
            const element = document.querySelector({json.dumps(selector)});
            element.scrollIntoView({{block: 'nearest', inline: 'nearest'}});
            const box = element.getClientRects()[0];
            return [box.x + box.width / 2, box.y + box.height / 2];
        }})()""")
        for event in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=event, x=x, y=y, button="left", clickCount=1)

    def print(self, script: str) -> None:
        print(json.dumps(self.evaluate(script)))

    def size(self, dimensions: str) -> None:
        width, height = map(int, dimensions.split("x"))
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)

    def shot(self, file: str) -> None:
        Path(file).write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(profile)
        steps = {"open": browser.open, "type": browser.type, "click": browser.click,
                 "print": browser.print, "size": browser.size, "shot": browser.shot}
        try:
            for step, argument in zip(sys.argv[1::2], sys.argv[2::2], strict=True):
                steps[step](argument)
        finally:
            browser.close()


if __name__ == "__main__":
    main()
