package org.displayhub.metrics.internal;

import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.Optional;

/** The JVM's basics, under the names of Prometheus's Java client, so that its dashboards fit. */
final class ProcessMetrics {
    private ProcessMetrics() {}

    static void write(Exposition out) throws IOException {
        MemoryUsage heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage();
        out.gauge("jvm_memory_used_bytes", "Memory in use.");
        out.sample(heap.getUsed(), "area", "heap");
        out.sample(ManagementFactory.getMemoryMXBean().getNonHeapMemoryUsage().getUsed(), "area", "nonheap");
        out.gauge("jvm_memory_max_bytes", "The most memory that may be used.");
        out.sample(heap.getMax(), "area", "heap");
        out.gauge("jvm_threads_current", "Live threads.");
        out.sample(ManagementFactory.getThreadMXBean().getThreadCount());
        out.family("jvm_gc_collection_seconds", "summary", "Time spent collecting garbage.");
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            out.part("_sum", collector.getCollectionTime() / 1000.0, "gc", collector.getName());
            out.part("_count", collector.getCollectionCount(), "gc", collector.getName());
        }
        out.gauge("process_start_time_seconds", "When the process started, in Unix time.");
        out.sample(ManagementFactory.getRuntimeMXBean().getStartTime() / 1000);
        Optional<Duration> cpu = ProcessHandle.current().info().totalCpuDuration();
        if (cpu.isPresent()) {
            out.family("process_cpu_seconds_total", "counter", "Processor time, user and system.");
            out.sample(cpu.get().toMillis() / 1000.0);
        }
    }
}
