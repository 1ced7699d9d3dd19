"""What a pandas user does to inspect a file: read it with its dates parsed, and summarise it."""
import sys

import pandas

print(pandas.read_csv(sys.argv[1], parse_dates=[0]).describe())
