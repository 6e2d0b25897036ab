// Gives a child process of Node the `process.parentPort` of an Electron utility process.
process.parentPort = {
  postMessage: (message) => process.connected && process.send(message),
  on: (event, listener) => process.on(event, (data) => listener({ data })),
};
