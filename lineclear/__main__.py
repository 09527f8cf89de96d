import sys

from lineclear.cli import main

sys.exit(main())
