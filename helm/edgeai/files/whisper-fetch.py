"""Downloads a model unless the volume has all of it. speaches answers 404 for a model that it lacks."""

import os
import sys
from pathlib import Path

from huggingface_hub import snapshot_download

model = sys.argv[1]
# The hub's cache cannot tell a whole download from one that was cut off.
done = Path(os.environ["HF_HOME"]) / f"{model.replace('/', '--')}.complete"
if not done.exists():
    snapshot_download(model)
    done.touch()
