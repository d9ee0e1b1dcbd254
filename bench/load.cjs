// Times one `require` in a new process.
const start = process.hrtime.bigint();
require(process.argv[2]);
console.log(JSON.stringify({ time: Number(process.hrtime.bigint() - start) }));
