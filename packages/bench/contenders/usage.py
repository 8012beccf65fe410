"""Imported by a timed Python process: as it ends, writes its peak memory in bytes to descriptor 3."""

import atexit
import os
import re
import resource


@atexit.register
def report():
    # On Linux `ru_maxrss` starts at the parent's size. On macOS it is in bytes.
    if os.path.exists("/proc/self/status"):
        with open("/proc/self/status") as status:
            peak = 1024 * int(re.search(r"VmHWM:\s*(\d+)", status.read())[1])
    else:
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    os.write(3, str(peak).encode())
