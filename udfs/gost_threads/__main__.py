import sys

from gost_threads.cli import main

if __name__ == "__main__":
    sys.exit(main())
