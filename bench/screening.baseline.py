"""Rank acceptability in NumPy, for marks from 0 to 5 where lower is better. Times itself, without start-up."""
import json
import sys
import timeit

import numpy as np

merits = 1 - np.array(json.loads(sys.argv[1])) / 5
samples = int(sys.argv[2])


def shares():
    scores = merits @ np.random.default_rng(1).standard_exponential((merits.shape[1], samples))
    return [(np.bincount((scores > own).sum(axis=0), minlength=len(merits)) / samples).tolist() for own in scores]


print(json.dumps({"shares": shares(), "ms": 1000 * np.median(timeit.repeat(shares, number=1, repeat=5))}))
