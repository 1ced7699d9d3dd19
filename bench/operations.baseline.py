"""An operation from every start in NumPy, on a record that is already on one grid and has no gaps. Times itself."""
import json
import sys
import timeit

import numpy as np

waves, wind, air = np.fromfile(sys.argv[1]).reshape(3, -1)
steps = json.loads(sys.argv[2])
count = len(waves)
starts = np.arange(count)
months = (np.datetime64("1980-01-01T00") + starts).astype("datetime64[M]").astype(int) % 12


def mean_days():
    never = count + 1
    now = starts
    for step in steps:
        hours = step["durationHours"]
        good = (waves < step["maxWaveHeight"]) & (wind < step["maxWindSpeed"]) & (air > step["minTemperature"])
        so_far = np.concatenate([[0], np.cumsum(good)])
        opens = np.flatnonzero(so_far[hours:] - so_far[:-hours] == hours)
        ends = np.full(count + 2, never)
        ends[opens] = opens + hours
        now = np.minimum.accumulate(ends[::-1])[::-1][now]
    done = now < never
    days = (now - starts) / 24
    for month in range(12):
        np.percentile(days[done & (months == month)], [50, 90])
    return days[done].mean()


print(json.dumps({"meanDays": mean_days(), "ms": 1000 * np.median(timeit.repeat(mean_days, number=1, repeat=9))}))
