// What one key that hits asks of the DOM and of the heap.
import { openPage } from "./pages.js";

const KEYDOWNS = 20_000;

export async function profileHit(name) {
  const page = await openPage("hit");
  await page.evaluate((which) => bench.bindKey(which), name);
  const bytes = await allocatedByOne(page);
  await page.evaluate(() => bench.countCalls());
  const fromScript = await page.evaluate(() => bench.prepareKeydowns(1)() ?? bench.takeCount());
  const countOfPress = () => page.keyboard.press("j").then(() => page.evaluate(() => bench.takeCount()));
  // The first after a binding asks one more question.
  await countOfPress();
  const fromKeyboard = await countOfPress();
  await page.close();
  return { fromScript, fromKeyboard, bytes };
}

async function allocatedByOne(page) {
  await page.evaluate((count) => bench.prepareKeydowns(count)(), KEYDOWNS);
  const dispatch = await page.evaluateHandle((count) => bench.prepareKeydowns(count), KEYDOWNS);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.startSampling", {
    samplingInterval: 512,
    includeObjectsCollectedByMinorGC: true,
    includeObjectsCollectedByMajorGC: true,
  });
  await dispatch.evaluate((run) => run());
  const { profile } = await devtools.send("HeapProfiler.stopSampling");
  const total = ({ selfSize, children }) => children.reduce((sum, child) => sum + total(child), selfSize);
  return total(profile.head) / KEYDOWNS;
}
