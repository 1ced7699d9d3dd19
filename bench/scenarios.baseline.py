"""The example's cash flow in vectorised NumPy, on the planned schedule. Prints its time and its NPVs."""

import json
import sys
import time

import numpy as np
from scipy import special, stats

job = json.load(open(sys.argv[1]))
economics, trials = job["economics"], job["trials"]
tax, exchange = economics["tax"], economics["exchangeRate"]


def draw():
    ids = [entry["id"] for entry in job["inputs"]]
    matrix = np.eye(len(ids))
    for link in job["correlations"]:
        i, j = ids.index(link["first"]), ids.index(link["second"])
        matrix[i, j] = matrix[j, i] = link["coefficient"]
    normals = np.random.default_rng(1).standard_normal((trials, len(ids))) @ np.linalg.cholesky(matrix).T
    for entry, z in zip(job["inputs"], normals.T):
        given = entry["distribution"]
        if given["distribution"] == "lognormal":
            spread = np.sqrt(np.log1p((given["sd"] / given["mean"]) ** 2))
            values = given["mean"] * np.exp(spread * (z - spread / 2))
        else:
            width = given["max"] - given["min"]
            values = stats.triang.ppf(special.ndtr(z), (given["mode"] - given["min"]) / width, given["min"], width)
        yield values[:, None] / entry["typedAbout"]["base"]


def npv(scenario, price, cost, rate, uptime):
    years, platform, subsea, built, hire = (
        np.array(scenario[key]) for key in ("years", "platform", "subsea", "built", "hire")
    )
    oil = rate * (platform + uptime * subsea)
    capex = cost * built + hire
    margin = exchange * (price * economics["oilPrice"]["amount"] - economics["opexPerBarrel"]["amount"])
    margin = margin - tax["extractionPerTonne"]["amount"] / economics["barrelsPerTonne"]
    # Row i is the mean residual value, year by year, of one rouble spent in year i.
    age = years[None, :] - np.maximum(years, years[platform + subsea > 0][0])[:, None]
    opening = np.clip(1 - age / tax["depreciationYears"], 0, 1) * (age >= 0) * (years <= economics["lastYear"])
    closing = np.clip(1 - (age + 1) / tax["depreciationYears"], 0, 1) * (age >= 0) * (years < economics["lastYear"])
    flow = oil * margin - capex - tax["propertyRate"] * capex @ ((opening + closing) / 2)
    return flow @ (1 + economics["discountRate"]) ** (economics["valuationYear"] - years)


times, processor = [], []
for _ in range(3):
    start, used = time.perf_counter(), time.process_time()
    draws = list(draw())
    npvs = [npv(scenario, *draws) for scenario in job["scenarios"]]
    quantiles = [np.quantile(each, [0.1, 0.5, 0.9]).tolist() for each in npvs]
    times.append(1000 * (time.perf_counter() - start))
    processor.append(1000 * (time.process_time() - used))
planned = [npv(scenario, 1, 1, 1, 1) for scenario in job["scenarios"]]
firstWins = np.mean(npvs[0] > npvs[1])
timed = {"ms": np.median(times), "processorMs": np.median(processor)}
print(json.dumps({**timed, "planned": planned, "quantiles": quantiles, "firstWins": firstWins}))
