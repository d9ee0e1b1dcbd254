import { GCProfiler, getHeapStatistics } from 'node:v8';

export const used = () => getHeapStatistics().used_heap_size;

/** What the heap gained, with what each collection took away added back. */
export function allocatedBy(work) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = used();
  work();
  const gained = used() - before;
  const freedBy = ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, collection) => sum + freedBy(collection), gained);
}
