"""The Monte Carlo job of structures.bench.js in vectorised NumPy. Prints the levels."""
import json
import sys

import numpy as np

with open(sys.argv[1]) as file:
    job = json.load(file)
random = np.random.default_rng(job["seed"])


def draw(given):
    if not isinstance(given, dict):
        return given
    mean, sd = given["mean"], given["sd"]
    if given["distribution"] == "normal":
        return random.normal(mean, sd, job["samples"])
    spread = np.sqrt(np.log1p((sd / mean) ** 2))
    return random.lognormal(np.log(mean) - spread**2 / 2, spread, job["samples"])


v = {key: draw(given) for key, given in job["inputs"].items()}
h, width, modulus, pile_height = v["thickness"], v["width"], v["elasticModulus"], v["rubbleHeight"]
mu, ice_mu = v["structureFriction"], v["iceFriction"]
slope = np.radians(v["slopeDeg"])
sin, cos, tan = np.sin(slope), np.cos(slope), np.tan(slope)
rubble_slope = np.tan(np.radians(v["rubbleAngleDeg"]))
rubble_friction = np.tan(np.radians(v["rubbleFrictionAngleDeg"]))
ice, water = 9.81 * v["iceDensity"], 9.81 * v["waterDensity"]

ratio = (sin + mu * cos) / (cos - mu * sin)
wedge = 1 - rubble_slope / tan
reach = wedge / rubble_slope
length = np.sqrt(np.sqrt(modulus * h * h * h / (12 * water * (1 - v["poissonRatio"] ** 2))))
in_plane = 0.68 * ratio * np.sqrt(np.sqrt(water * h / modulus))
breaking = in_plane * v["flexuralStrength"] * h * (width + np.pi**2 / 4 * length)
pile = ice * (1 - v["rubblePorosity"]) * wedge * pile_height * pile_height
push = width * ice_mu * reach / 2 * pile
ride = width / (cos - mu * sin) * (
    (ice_mu + mu) * (ice_mu * reach * sin + cos / tan) / 2 * pile + ice * (sin + mu * cos) / sin * pile_height * h
)
lift = ratio * width * ((reach + wedge * rubble_friction) / 2 * pile + v["rubbleCohesion"] * wedge * pile_height)
turn = 1.5 * width * ice * cos / (sin - mu * cos) * h * h
load = (breaking + push + ride + lift + turn) / (1 - in_plane)

print(json.dumps(np.quantile(load, [1 - p for p in job["exceedance"]]).tolist()))
