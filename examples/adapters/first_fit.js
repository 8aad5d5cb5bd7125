// First-Fit in JavaScript, with fractions as pairs of BigInt.
//   wec conform --algorithm first-fit -- node first_fit.js
const loads = new Map();

require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const [u, v, weight] = line.split(" ");
  const [p, q] = weight.split("/").map(BigInt);
  for (let color = 1; ; color++) {
    const keys = [`${u} ${color}`, `${v} ${color}`];
    const sums = keys.map((key) => loads.get(key) ?? [0n, 1n]).map(([a, b]) => [a * q + p * b, b * q]);
    if (sums.every(([a, b]) => a <= b)) {
      keys.forEach((key, end) => loads.set(key, sums[end]));
      console.log(String(color));
      return;
    }
  }
});
