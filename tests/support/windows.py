"""How Windows answers, for tests that run elsewhere."""

import errno
import os
from pathlib import Path


def refuse_web_addresses(monkeypatch):
    """Answer a name with a colon in it by WinError 123, where Python 3.9 lets that through."""

    def refusing(ask):
        def checked(path, *more, **options):
            if ":" in str(path):
                raise OSError(errno.EINVAL, "The filename syntax is incorrect", str(path))
            return ask(path, *more, **options)

        return checked

    for owner, name in ((Path, "resolve"), (Path, "stat"), (os, "scandir"), (os, "listdir")):
        monkeypatch.setattr(owner, name, refusing(getattr(owner, name)))
