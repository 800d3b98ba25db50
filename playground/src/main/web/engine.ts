import type { Answers, Extent, Question, Reply, Request, Subject } from "./protocol";

/** How long work that nobody waits for may go on. After that, a new worker is quicker. */
const PATIENCE_MS = 3000;

const NOT_LOADED = "Chiral could not be loaded. The page must come from a web server, with `worker.js` beside it.";

/** Why there is no answer, in a sentence for the user. */
export class NoAnswer extends Error {}

interface Job {
  request: Request;
  resolve(json: string | undefined): void;
  reject(reason: NoAnswer): void;
}

/** Chiral in a worker, which is started on demand, and is asked one question at a time. */
export class Engine {
  private worker?: Worker;
  private ready = false;
  private running?: Job;
  private waiting: Job[] = [];
  private impatience?: number;

  constructor(private readonly onChange: () => void) {}

  get busy(): boolean {
    return this.running !== undefined || this.waiting.length > 0;
  }

  /** Gives undefined if the same question is asked about the same file before this one is answered. */
  async ask<Q extends Question>(
    question: Q,
    subject: Subject,
    { from, to }: Extent = { from: 0, to: 0 },
  ): Promise<Answers[Q][] | undefined> {
    const json = await new Promise<string | undefined>((resolve, reject) => {
      this.supersede((job) => job.request.question === question && job.request.name === subject.name);
      this.waiting.push({ request: { question, ...subject, from, to }, resolve, reject });
      this.advance();
    });
    return json === undefined ? undefined : JSON.parse(json);
  }

  /** Drops every question so far. */
  forget(): void {
    this.supersede(() => true);
    this.onChange();
  }

  stop(reason = "Stopped."): void {
    if (this.busy) {
      [this.running, ...this.waiting.splice(0)].forEach((job) => job?.reject(new NoAnswer(reason)));
      this.replaceWorker();
    }
  }

  private supersede(isOld: (job: Job) => boolean): void {
    this.waiting.filter(isOld).forEach((job) => job.resolve(undefined));
    this.waiting = this.waiting.filter((job) => !isOld(job));
    if (this.running && isOld(this.running)) {
      this.running.resolve(undefined);
      this.impatience ??= window.setTimeout(() => this.replaceWorker(), PATIENCE_MS);
    }
  }

  private advance(): void {
    if (this.waiting.length > 0 && location.protocol === "file:") {
      this.stop(NOT_LOADED);
    } else if (this.waiting.length > 0) {
      this.worker ??= this.newWorker();
      if (this.ready && !this.running) {
        this.running = this.waiting.shift();
        this.worker.postMessage(this.running?.request);
      }
    }
    this.onChange();
  }

  private newWorker(): Worker {
    const worker = new Worker("worker.js");
    worker.onmessage = (event: MessageEvent<Reply>) => this.receive(event.data);
    worker.onerror = () => this.stop(NOT_LOADED);
    return worker;
  }

  private receive(reply: Reply): void {
    if (reply.kind === "failure") {
      // A class may have been left half initialised.
      this.running?.reject(new NoAnswer(reply.message));
      this.replaceWorker();
      return;
    }
    if (reply.kind === "answer") {
      this.running?.resolve(reply.json);
    }
    this.ready = true;
    this.endJob();
  }

  private replaceWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.ready = false;
    this.endJob();
  }

  private endJob(): void {
    clearTimeout(this.impatience);
    this.running = this.impatience = undefined;
    this.advance();
  }
}
