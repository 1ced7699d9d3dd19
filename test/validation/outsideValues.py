"""Prints the SciPy and pandas values that src/main/validation/cases quotes. Run it from the repository's root."""
import numpy as np
import pandas as pd
import scipy
from scipy import optimize, stats


def tight(function, start, args=(), disp=0):
    return optimize.fmin(function, start, args, xtol=1e-10, ftol=1e-12, maxiter=9999, maxfun=9999, disp=disp)


print('SciPy', scipy.__version__, 'pandas', pd.__version__)
heights = pd.read_csv('src/main/examples/data/annual-wave-maxima-1949-2005.csv').iloc[:, 1].to_numpy()
gev = stats.genextreme.fit(heights, optimizer=tight)
print('GEV: -shape, location, scale', gev, 'levels', stats.genextreme.isf([0.1, 0.01], *gev))
print('Gumbel levels', stats.gumbel_r.isf([0.1, 0.01], *stats.gumbel_r.fit(heights)))

peaks = np.round(4 + 6 * (1 - (1 - (np.arange(60) + 0.5) / 60) ** 0.2), 2)
pareto = stats.genpareto.fit(peaks, floc=4, optimizer=tight)
print('Pareto: shape, threshold, scale', pareto, 'levels', stats.genpareto.isf([1 / 30, 1 / 300], *pareto))

step = np.arange(240)
sea = pd.Series(np.round(2 + np.sin(step / 7) + 0.6 * np.sin(step / 2.3), 2))
opens = (sea.rolling(8).max() < 2).shift(-7, fill_value=False)
days = (((pd.Series(step).where(opens).bfill() - step) * 3 + 24) / 24).dropna()
print('Days to finish: mean, P50, P90', days.mean(), days.quantile([0.5, 0.9]).tolist())

volumes = np.array([3400, 2710, 2330, 1880, 1690, 1400, 1290, 1090, 1010, 880])
def log_volumes(_, rate, decline, b):
    return np.log(np.diff(365.25 * rate / (decline * (1 - b)) * (1 - (1 + b * decline * np.arange(11)) ** (1 - 1 / b))))
print('Arps: rate, decline, b', optimize.curve_fit(log_volumes, np.arange(10), np.log(volumes), [10, 0.2, 0.5])[0])
