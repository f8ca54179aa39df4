import type { Answer, Reply, Request } from "../exchange.js";

const TIME_LIMIT_SECONDS = 3;

const stopped = (message: string): Answer => ({ logs: [], problem: { title: "Stopped", message } });

/** Runs each request in a worker of its own, so that it can be stopped, and nothing it leaves behind reaches the next. */
export class Runner {
  readonly #url: string;
  readonly #onAnswer: (answer: Answer) => void;
  /** Loads while the person types. */
  #spare: Worker | undefined;
  #running: Worker | undefined;
  #timer: number | undefined;

  constructor(workerCode: string, onAnswer: (answer: Answer) => void) {
    // A worker from a blob is under the page's Content-Security-Policy, and needs no server.
    this.#url = URL.createObjectURL(new Blob([workerCode], { type: "text/javascript" }));
    this.#onAnswer = onAnswer;
  }

  run(request: Request): void {
    this.cancel();
    const worker = (this.#running = this.#spare ?? new Worker(this.#url));
    this.#spare = undefined;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data !== "started") return this.#finish(data);
      const message = `The code did not finish in ${TIME_LIMIT_SECONDS} seconds. Look for an endless loop, or a promise that never settles.`;
      this.#timer = setTimeout(() => this.#finish(stopped(message)), TIME_LIMIT_SECONDS * 1000);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      this.#finish(stopped(event.message || "The worker that runs the code could not start."));
    };
    worker.postMessage(request);
  }

  /** Ends the run, and says so. */
  stop(): void {
    this.#finish(stopped("You stopped the code. Any edit runs it again."));
  }

  /** Ends the run with no answer. */
  cancel(): void {
    clearTimeout(this.#timer);
    if (!this.#running) return;
    this.#running.onmessage = this.#running.onerror = null;
    this.#running.terminate();
    this.#running = undefined;
  }

  #finish(answer: Answer): void {
    this.cancel();
    this.#onAnswer(answer);
    this.#spare ??= new Worker(this.#url);
  }
}
