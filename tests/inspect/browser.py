"""Uses pages in headless Chromium as a person would, through the DevTools protocol on a pipe.

Each line of the standard input is a JSON array: one of these steps, and its arguments.

  open FILE          load a page
  reload             load it again
  type TEXT          type at the caret
  press KEYS         press and release each, as in "Tab ArrowLeft Control+End"
  click SELECTOR     click an element with the mouse
  choose FILE        give a file to the page's file dialog
  size WIDTH HEIGHT  set the size of the window
  evaluate SCRIPT    give the value of an expression
  shot FILE          save a screenshot

The answer to each is a line with a JSON object: its "value", and the "errors" in the page.
"""

import base64
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--host-resolver-rules=MAP * ~NOTFOUND", "--remote-debugging-pipe"]

KEY_CODES = {"Backspace": 8, "Tab": 9, "Enter": 13, "PageUp": 33, "PageDown": 34, "End": 35,
             "Home": 36, "ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40}
MODIFIERS = {"": 0, "Control": 2, "Shift": 8}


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
        self.errors: list[Any] = []
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        self.call("Page.enable")
        self.call("Runtime.enable")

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
        if "error" in message:
            sys.exit(text.decode())
        if message.get("method") == "Runtime.exceptionThrown":
            self.errors.append(message["params"]["exceptionDetails"])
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
        answer = self.call("Runtime.evaluate", expression=script, returnByValue=True,
                           awaitPromise=True)
        if "exceptionDetails" in answer:
            self.errors.append(answer["exceptionDetails"])
        return answer["result"].get("value")

    def settle(self) -> None:
        """Waits for the events that come with the next frames, such as a scroll or a resize."""
        self.evaluate("new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go)))")

    def load(self, method: str, **parameters: Any) -> None:
        self.has_loaded = False
        self.call(method, **parameters)
        while not self.has_loaded:
            self.receive()

    def open(self, page: str) -> None:
        self.load("Page.navigate", url=Path(page).resolve().as_uri())

    def reload(self) -> None:
        self.load("Page.reload")

    def type(self, text: str) -> None:
        self.call("Input.insertText", text=text)
        self.settle()

    def choose(self, file: str) -> None:
        box = "document.querySelector('[type=file]')"
        handle = self.call("Runtime.evaluate", expression=box)["result"]["objectId"]
        self.call("DOM.setFileInputFiles", files=[str(Path(file).resolve())], objectId=handle)
        # The page lets go of a file when it has read it.
        while self.evaluate(f"{box}.files.length"):
            self.settle()

    def press(self, keys: str) -> None:
        for modifier, _, key in (each.rpartition("+") for each in keys.split()):
            for event in ("keyDown", "keyUp"):
                self.call("Input.dispatchKeyEvent", type=event, key=key,
                          text="\r" if key == "Enter" else "",
                          windowsVirtualKeyCode=KEY_CODES[key], modifiers=MODIFIERS[modifier])
        self.settle()

    def click(self, selector: str) -> None:
        point = self.evaluate(f"""(() => {{
            const element = document.querySelector({json.dumps(selector)});
            element.scrollIntoView({{block: 'nearest', inline: 'nearest'}});
            const box = element.getClientRects()[0];
            return {{x: box.x + box.width / 2, y: box.y + box.height / 2}};
        }})()""")
        for event in ("mousePressed", "mouseReleased") if point else ():
            self.call("Input.dispatchMouseEvent", type=event, button="left", clickCount=1, **point)

    def size(self, width: int, height: int) -> None:
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=1, mobile=False)
        self.settle()

    def shot(self, file: str) -> None:
        Path(file).write_bytes(base64.b64decode(self.call("Page.captureScreenshot")["data"]))


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        browser = Browser(profile)
        steps: dict[str, Callable[..., Any]] = {
            "open": browser.open, "reload": browser.reload, "type": browser.type,
            "press": browser.press, "click": browser.click, "choose": browser.choose,
            "size": browser.size, "evaluate": browser.evaluate, "shot": browser.shot}
        try:
            for step, *arguments in map(json.loads, sys.stdin):
                value = steps[step](*arguments)
                print(json.dumps({"value": value, "errors": browser.errors}), flush=True)
                browser.errors.clear()
        finally:
            browser.close()


if __name__ == "__main__":
    main()
