// If the connection failed just as start.js was to come, this asks for it until it does.

{
  const RETRY_DELAY = 2000;

  const restart = () => {
    const script = Object.assign(document.createElement("script"), { src: "start.js" });
    script.onerror = () => {
      script.remove();
      setTimeout(restart, RETRY_DELAY);
    };
    document.head.append(script);
  };
  if (!("midlun" in window)) restart();
}
