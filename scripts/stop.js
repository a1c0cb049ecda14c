console.log(require("./server").stop() ? "The server is stopping." : "No server is running.");
