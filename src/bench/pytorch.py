"""The PnP iteration and the training step of Work.java in PyTorch, at its best thread count."""

import os
import statistics
import time
from collections.abc import Callable

import torch
from torch import Tensor
from torch.nn import functional

LENGTH, WINDOW, HOP = 8192, 256, 128
CHANNELS = [129, 128, 128, 128, 128, 129]
C = 0.99


class Stft:
    """The tight transform. With a hop of half a window, overlap-add is one roll."""

    def __init__(self, dtype: torch.dtype) -> None:
        hann = torch.hann_window(WINDOW, dtype=dtype)
        self.window = hann / torch.hypot(hann, 1 - hann)
        self.scale = torch.full((129,), (2 / WINDOW) ** 0.5, dtype=dtype)
        self.scale[[0, -1]] = WINDOW**-0.5

    def analyse(self, x: Tensor) -> Tensor:
        frames = torch.cat([x, x[:, :HOP]], 1).unfold(1, WINDOW, HOP)
        return torch.fft.rfft(frames * self.window) * self.scale

    def synthesise(self, z: Tensor) -> Tensor:
        frames = torch.fft.irfft(z / self.scale) * self.window
        return (frames[..., :HOP] + frames[..., HOP:].roll(1, 1)).flatten(1)


def rescaled(kernel: Tensor) -> Tensor:
    by_input = kernel.transpose(0, 1)
    sums = functional.conv1d(by_input, by_input, padding=2).abs().sum((1, 2))
    return kernel * sums.clamp(min=1e-12).rsqrt()[None, :, None]


def random_layers(dtype: torch.dtype) -> tuple[list[Tensor], list[Tensor]]:
    shapes = list(zip(CHANNELS[1:], CHANNELS))
    kernels = [torch.eye(o, i, dtype=dtype)[..., None] + 0.01 * torch.randn(o, i, 3, dtype=dtype) for o, i in shapes]
    return kernels, [torch.full((o,), 0.5, dtype=dtype) for o, _ in shapes]


def denoise(x: Tensor, stft: Stft, kernels: list[Tensor], biases: list[Tensor], lipschitz: Tensor) -> Tensor:
    z = stft.analyse(x)
    size = z.abs()
    u = lipschitz * size.transpose(1, 2)
    for layer, (kernel, bias) in enumerate(zip(kernels, biases)):
        u = functional.conv1d(u, kernel, bias, padding=1)
        u = functional.leaky_relu(u, 0.1) if layer < 4 else u
    share = torch.minimum(u.transpose(1, 2), size).relu() / size.clamp(min=1e-30)
    return x - C / torch.sqrt(lipschitz**2 + 1) * stft.synthesise(share * z)


def pnp_iteration() -> Callable[[], None]:
    stft = Stft(torch.float64)
    raw, biases = random_layers(torch.float64)
    kernels = [rescaled(kernel) for kernel in raw]
    lipschitz = torch.tensor(0.48, dtype=torch.float64)
    xi = 10 * torch.randn(1, LENGTH, dtype=torch.float64)
    upsilon = torch.zeros_like(xi)
    room = torch.fft.rfft(torch.randn(LENGTH, dtype=torch.float64)) / LENGTH**0.5
    gain = 1 / (1 + 6711 * (0.005 + room.abs() ** 2))
    offset = 6711 * gain * room.conj() * torch.fft.rfft(xi)

    @torch.inference_mode()
    def step() -> None:
        nonlocal xi, upsilon
        total = denoise(xi - upsilon, stft, kernels, biases, lipschitz) + upsilon
        xi = torch.fft.irfft(offset + gain * torch.fft.rfft(total))
        upsilon = total - xi

    return step


def training_step() -> Callable[[], None]:
    stft = Stft(torch.float32)
    raw, biases = random_layers(torch.float32)
    logit = torch.zeros(())
    optimiser = torch.optim.Adam([value.requires_grad_() for value in [*raw, *biases, logit]], 1e-3)
    clean = 10 * torch.randn(32, LENGTH)

    def step() -> None:
        noisy = clean + 10**0.5 * torch.randn_like(clean)
        denoised = denoise(noisy, stft, [rescaled(kernel) for kernel in raw], biases, logit.sigmoid())
        optimiser.zero_grad()
        functional.mse_loss(denoised, clean).backward()
        optimiser.step()

    return step


def median_milliseconds(step: Callable[[], None], threads: int) -> float:
    torch.set_num_threads(threads)
    times = []
    deadline = time.perf_counter() + 4
    while (started := time.perf_counter()) < deadline:
        step()
        times.append(time.perf_counter() - started)
    return 1000 * statistics.median(times[len(times) // 4 :])


if __name__ == "__main__":
    torch.manual_seed(1)
    counts = sorted({1, 2, os.cpu_count() or 1})
    for work in (pnp_iteration, training_step):
        best, threads = min((median_milliseconds(work(), count), count) for count in counts)
        blas = os.environ.get("OPENBLAS_NUM_THREADS", "all")
        print(f"PyTorch {torch.__version__} {work.__name__}: {best:.3f} ms ({threads} threads, {blas} for BLAS)")
