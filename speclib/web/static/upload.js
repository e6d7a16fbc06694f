// Sends the chosen files one at a time, each as a stream, and then has them ingested.

const form = document.querySelector("#upload");
const [bar, status, problem] = ["progress", "[role=status]", "[role=alert]"].map((each) => form.querySelector(each));

// fetch cannot report the progress of what it sends.
function send(method, address, body, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, address);
    request.responseType = "json";
    request.setRequestHeader("form-key", form.dataset.key);
    if (onProgress) request.upload.onprogress = (event) => onProgress(event.loaded);
    request.onerror = () => reject(new Error("The connection was lost, or a file could not be read."));
    request.onload = () =>
      request.status < 300
        ? resolve(request.response)
        : reject(new Error(request.response?.message ?? `The server answered ${request.status}.`));
    request.send(body);
  });
}

const megabytes = (bytes) => (bytes / 1e6).toLocaleString("en", { maximumFractionDigits: 1 });
const warnOfLeaving = (event) => event.preventDefault();

async function upload(files) {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  const fields = new URLSearchParams([...new FormData(form), ["size", total], ["count", files.length]]);
  const { place } = await send("POST", "/uploads", fields);
  try {
    let sent = 0;
    for (const file of files) {
      await send("PUT", `${place}?${new URLSearchParams({ name: file.name })}`, file, (loaded) => {
        bar.value = (sent + loaded) / Math.max(total, 1);
        status.textContent = `Sending ${file.name}: ${megabytes(sent + loaded)} of ${megabytes(total)} MB in all`;
      });
      sent += file.size;
    }
    return (await send("POST", place, fields)).place;
  } catch (error) {
    send("DELETE", place).catch(() => {});
    throw error;
  }
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const button = form.querySelector("button");
  [button.disabled, bar.hidden, bar.value, problem.hidden] = [true, false, 0, true];
  addEventListener("beforeunload", warnOfLeaving);
  const place = await upload([...form.querySelector("[type=file]").files]).catch((error) => {
    [problem.textContent, problem.hidden] = [`${error.message} Nothing was added.`, false];
  });
  removeEventListener("beforeunload", warnOfLeaving);
  [button.disabled, bar.hidden, status.textContent] = [false, true, ""];
  if (place) location.assign(place);
});
form.querySelector("button").disabled = false;
