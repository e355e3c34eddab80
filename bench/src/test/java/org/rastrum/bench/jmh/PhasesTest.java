package org.rastrum.bench.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.rastrum.Kernels;
import org.rastrum.Renderer;
import org.rastrum.bench.workload.Assets;
import org.rastrum.bench.workload.Catalog;
import org.rastrum.bench.workload.PassWorkload;
import org.rastrum.bench.workload.Size;
import org.rastrum.bench.workload.Workload;
import org.rastrum.internal.ground.kernel.KernelMode;
import org.rastrum.internal.ground.schedule.Worker;

class PhasesTest {
    @Test
    void repeatedPhasesDrawWhatThePipelineDraws() throws IOException {
        Size size = new Size(200, 120);
        Assets assets = Assets.load();
        Workload whole = Catalog.workload("city", size, assets);
        PassWorkload staged = (PassWorkload) Catalog.workload("city", size, assets);
        try (Renderer renderer = Renderer.builder().kernels(Kernels.SCALAR).build()) {
            whole.draw(renderer);
            Phases phases = new Phases(staged.record(renderer), new Worker(KernelMode.SCALAR));
            for (int repeat = 0; repeat < 2; repeat++) {
                phases.prepare();
                phases.setUpAndBin();
                phases.drawTiles();
                assertThat(staged.picture().compare(whole.picture(), 0).mean()).isZero();
            }
        }
    }
}
