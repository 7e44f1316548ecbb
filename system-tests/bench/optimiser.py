#!/usr/bin/python3
"""Times the optimiser beside HiGHS, one line for each case. Needs a built crossing-service, and SciPy.

    optimiser.py [CASE...]    line-100 and line-1000 by default; also shared, hubs, distant, tangled, or all

It fails if the two disagree on a cost.
"""
import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
import highs
import lines

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
APP = ROOT / "crossing-service/target/quarkus-app"
EXAMPLES = ["line-100", "line-1000"]
LIMIT_SECONDS = 60
# As `trackrecord up` runs the service.
JAVA = ["java", "-Xms32m", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", f"{APP}/app/*:{APP}/lib/main/*"]


def compare(name: str, file: Path, runs: int) -> None:
    printed = subprocess.run([*JAVA, HERE / "OptimiserTimer.java", file, str(runs), str(LIMIT_SECONDS)],
                             check=True, stdout=subprocess.PIPE, text=True).stdout
    results = [line.split() for line in printed.splitlines()]
    ours = [float(result[0]) for result in results]
    cost, bound = int(results[-1][1]), int(results[-1][2])
    theirs = []
    for _ in range(runs):
        start = time.perf_counter()
        their_cost, proved = highs.solve(json.loads(file.read_text()), LIMIT_SECONDS)
        theirs.append(time.perf_counter() - start)
    reading = statistics.median(float(result[3]) for result in results)
    notes = [f"cost {cost}", f"reading and checking the study {reading:.4f} s", f"our first run {ours[0]:.3f} s"]
    if bound < cost:
        notes.append(f"ours not proved, {(cost - bound) / cost:.2%} above its bound")
    if not proved:
        notes.append(f"HiGHS stopped at its limit with {their_cost or 'no plan'}")
    mine, baseline = statistics.median(ours), statistics.median(theirs)
    print(f"optimiser {name}: ours {mine:.4f} s, HiGHS {baseline:.4f} s, ratio {mine / baseline:.2f} ({'; '.join(notes)})",
          flush=True)
    if their_cost is not None and (their_cost < bound or (proved and cost < their_cost)):
        sys.exit(f"{name}: HiGHS found {their_cost}, and the optimiser {cost} with a bound of {bound}")


def main(cases: list[str]) -> None:
    known = [*EXAMPLES, *lines.SHAPES]
    if cases != ["all"] and not set(cases) <= set(known):
        sys.exit(__doc__)
    if not APP.is_dir():
        sys.exit("Build first: mvn -Dquick -DskipTests package")
    for name in known if cases == ["all"] else cases:
        if name in EXAMPLES:
            compare(name, ROOT / f"examples/{name}.json", runs=15)
        else:
            with tempfile.TemporaryDirectory() as folder:
                file = Path(folder, "line.json")
                file.write_text(json.dumps(lines.line(name)))
                compare(name, file, runs=1)


if __name__ == "__main__":
    main(sys.argv[1:] or EXAMPLES)
