"""Plain values. Nothing here reads users' files or a database."""

import time

# The first of speclib's modules to run. A source edited after this may differ from what is loaded.
IMPORTED_AT = time.time()
