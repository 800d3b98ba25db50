// Gives each line of one file to the site's worker, and writes its answers to another.
import { readFile, writeFile } from "node:fs/promises";
import type { Reply } from "../../main/web/protocol";
import { launch, SITE } from "./browser";

const [requests = "", replies = ""] = process.argv.slice(2);
const browser = await launch();
try {
  const page = await browser.newPage();
  await page.goto(`${SITE}licences.txt`);
  const answers = await page.evaluate(
    async (lines) => {
      const worker = new Worker("worker.js");
      const next = () =>
        new Promise<Reply>((resolve, reject) => {
          worker.onmessage = (event) => resolve(event.data);
          worker.onerror = (event) => reject(event.message);
        });
      await next();
      const answers: string[] = [];
      for (const line of lines.trimEnd().split("\n")) {
        worker.postMessage(JSON.parse(line));
        const reply = await next();
        answers.push(reply.kind === "answer" ? reply.json : JSON.stringify(reply));
      }
      return answers.join("\n");
    },
    await readFile(requests, "utf8"),
  );
  await writeFile(replies, answers);
} finally {
  await browser.close();
}
