import v8 from "node:v8";

// Each test file loads the code anew, and Node 20 would spend a third of the run on optimising it again. Later Nodes lack the flag.
if (process.versions.node.startsWith("20.")) v8.setFlagsFromString("--interrupt-budget=2000000");
