// Lets the browser in between two pieces of long work.

/** Unlike a timer, a message is not slowed down in a background tab. */
export const nextTask = () => new Promise(resolve => {
  const channel = new MessageChannel();
  channel.port1.onmessage = resolve;
  channel.port2.postMessage(null);
});
