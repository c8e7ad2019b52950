"""Trains the crown detector's two networks on the CPU, and writes their weights for the plugin.

Each network reads red, green and blue at 0.2 m a pixel. At half that resolution it gives the logit of a
heat map of crown centres, and the logarithm of the crown's diameter over 4 m. docs/digitizing.md has the commands.
"""

import argparse
import copy
import csv
import io
import math
import struct
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray
from PIL import Image, ImageDraw, ImageFilter
from torch import Tensor, nn
from torch.nn import functional

Floats = NDArray[np.float32]

PIXEL_METRES = 0.2
USUAL_CROWN_METRES = 4.0
POINT_CROWN_METRES = 6.0
LEAST_SPREAD = 0.04
HUE_GAIN = 3.0
CROP = 128
BATCH = 16
SOURCES = ("neon", "neon_equalised", "neon_other_year", "neon_early", "naip_urban")


@dataclass(frozen=True)
class Recipe:
    """How one network is trained. The shares say how often each source is drawn from: looser labels count for less."""

    name: str
    standardises: bool
    steps: int
    shares: tuple[float, ...]
    synthetic_share: float
    grey_share: float


# The two err on different sites, so the plugin takes their mean.
RECIPES = (
    Recipe("plain", False, 9000, (0.36, 0.33, 0.06, 0.03, 0.15), 0.07, 0.06),
    Recipe("standardised", True, 11000, (0.38, 0.37, 0.04, 0.03, 0.12), 0.06, 0.04),
)


@dataclass(frozen=True)
class Scene:
    """An image with a row per crown: x and y in pixels, then width and height, which are 0 for a point."""

    image: Image.Image
    crowns: Floats
    metres: float
    source: str
    site: str


def read_scenes(folder: Path) -> list[Scene]:
    crowns: dict[str, list[list[float]]] = {}
    with (folder / "labels.csv").open() as labels:
        for row in csv.DictReader(labels):
            west, top, east, bottom = (float(row[key]) for key in ("xmin", "ymin", "xmax", "ymax"))
            crown = [(west + east) / 2, (top + bottom) / 2, east - west, bottom - top]
            crowns.setdefault(row["image"], []).append(crown)
    with (folder / "index.csv").open() as index:
        return [
            Scene(
                Image.open(folder / row["image"]).convert("RGB"),
                np.array(crowns.get(row["image"], []), np.float32).reshape(-1, 4),
                float(row["pixel_m"]),
                row["source"],
                row["site"],
            )
            for row in csv.DictReader(index)
        ]


def noise(random: np.random.Generator, side: int, grain: int) -> Floats:
    coarse = random.standard_normal((side // grain + 2, side // grain + 2)).astype(np.float32)
    return np.asarray(Image.fromarray(coarse).resize((side, side), Image.Resampling.BILINEAR), np.float32)


def synthetic_scene(random: np.random.Generator) -> Scene:
    """Round crowns on plain ground, or no crowns at all; with roads and roofs, which are never trees."""
    side = 200
    count = 0 if random.random() < 0.25 else int(random.integers(3, 150))
    ground = random.uniform(30, 200, 3) if count == 0 else np.array([150, 130, 100]) * random.uniform(0.2, 1.4)
    ground = ground + random.normal(0, 14, 3)
    canvas = Image.new("RGB", (side, side), tuple(int(value) for value in ground.clip(0, 255)))
    pen = ImageDraw.Draw(canvas)
    for _ in range(int(random.integers(0, 4)) if count < 30 else 0):
        x, y, u, v = (float(value) for value in random.uniform(0, side, 4))
        tone = int(random.integers(50, 230))
        paint = (min(255, tone + int(random.integers(0, 60))), tone, tone)
        reach = 9.0 if random.random() < 0.5 else 0.2
        ends = [(x - reach * (u - x), y - reach * (v - y)), (x + reach * (u - x), y + reach * (v - y))]
        pen.line(ends, paint, int(random.integers(8, 45)))
    pixels = np.asarray(canvas, np.float32).copy()
    pixels *= 1 + (random.uniform(0, 0.08) * noise(random, side, int(random.integers(1, 30))))[..., None]
    usual = math.exp(random.uniform(math.log(10), math.log(42)))
    apart = random.uniform(0.75, 1.3)
    crowns: list[list[float]] = []
    for _ in range(count):
        x, y = (float(value) for value in random.uniform(0, side, 2))
        width = usual * random.uniform(0.75, 1.25)
        if all(math.hypot(x - other[0], y - other[1]) > apart * (width + other[2]) / 2 for other in crowns):
            crowns.append([x, y, width, width])
    leaves = np.array([85, 135, 65]) * random.uniform(0.4, 1.4) + random.normal(0, 12, 3)
    if np.abs(leaves - ground).max() < 35:
        leaves = leaves + np.array([-20, 50, -20])
    texture = 1 + random.uniform(0, 0.16) * random.integers(0, 2) * noise(random, side, int(random.integers(1, 4)))
    dome, blend = random.uniform(0, 0.6) * (random.random() < 0.7), random.uniform(0.05, 0.7)
    rows, columns = np.mgrid[:side, :side].astype(np.float32) + 0.5
    for shift in ([random.uniform(0.15, 0.4), 0] if random.random() < 0.55 else [0]):
        for x, y, width, _ in crowns:
            near = np.s_[max(0, int(y - width)) : int(y + 1.2 * width), max(0, int(x - width)) : int(x + 1.2 * width)]
            away = np.hypot(columns[near] - x - shift * width, rows[near] - y - shift * width) / (width / 2)
            cover = (0.5 + (1 - away) / blend).clip(0, 1)[..., None]
            lit = (texture[near] * (1.1 - dome * away**2))[..., None] * leaves
            pixels[near] += cover * ((0.3 * ground + 8 if shift else lit) - pixels[near])
    image = Image.fromarray(pixels.clip(0, 255).astype(np.uint8))
    return Scene(image, np.array(crowns, np.float32).reshape(-1, 4), PIXEL_METRES, "synthetic", "")


def cut(scene: Scene, random: np.random.Generator) -> tuple[Image.Image, Floats, Floats]:
    """A turned, flipped and scaled crop; its crowns as x, y, diameter and whether that is known; and its extent."""
    zoom = scene.metres / PIXEL_METRES * math.exp(random.uniform(-0.32, 0.32))
    angle = random.uniform(0, 2 * math.pi) if random.random() < 0.6 else random.integers(4) * math.pi / 2
    flip = random.choice([-1, 1])
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]]) * [flip, 1] / zoom
    margin = min(0.3 * CROP / zoom, 0.5 * min(scene.image.size))
    centre = np.array([random.uniform(margin, length - margin) for length in scene.image.size])
    corner = centre - turn @ [CROP / 2, CROP / 2]
    fine = 2 if zoom < 0.8 else 1
    terms = [*turn[0] / fine, corner[0], *turn[1] / fine, corner[1]]
    size = (fine * CROP, fine * CROP)
    image = scene.image.transform(size, Image.Transform.AFFINE, terms, Image.Resampling.BILINEAR).reduce(fine)
    rows, columns = np.mgrid[1:CROP:2, 1:CROP:2]
    source = np.stack([columns, rows], -1) @ turn.T + corner
    inside = ((source >= 0) & (source < scene.image.size)).all(-1).astype(np.float32)
    at = (scene.crowns[:, :2] - corner) @ np.linalg.inv(turn).T
    boxed = scene.crowns[:, 2] > 0
    diameters = zoom * np.where(boxed, scene.crowns[:, 2:].mean(1), POINT_CROWN_METRES / scene.metres)
    return image, np.column_stack([at, diameters, boxed]).astype(np.float32), inside


def recolour(image: Image.Image, source: str, grey_share: float, random: np.random.Generator) -> Floats:
    """Another camera, light and haze. Equalised copies are softened, and plain ones sometimes made as harsh."""
    if source != "naip_urban" and random.random() < 0.2:
        small = int(CROP / random.uniform(1.2, 3))
        image = image.resize((small, small), Image.Resampling.BOX).resize((CROP, CROP), Image.Resampling.BILINEAR)
    if random.random() < 0.15:
        packed = io.BytesIO()
        image.save(packed, "JPEG", quality=int(random.integers(40, 95)))
        image = Image.open(packed)
    pixels = np.asarray(image, np.float32) / 255
    harsh = source == "neon_equalised"
    if random.random() < 0.6:
        smooth = np.asarray(image.filter(ImageFilter.BoxBlur(int(random.integers(1, 12)))), np.float32) / 255
        pixels = pixels + (pixels - smooth) * (random.uniform(-0.5, 0) if harsh else random.uniform(-0.2, 0.7))
    grey = pixels.mean(-1, keepdims=True)
    pixels = grey + (pixels - grey) * (0 if random.random() < grey_share else math.exp(random.normal(0.05, 0.3)))
    mean = pixels.mean((0, 1))
    contrast = random.uniform(0.4, 1.1) if harsh else math.exp(random.uniform(-0.35, 0.45))
    pixels = (pixels - mean) * contrast + mean + random.uniform(-0.15, 0.2 if harsh else 0.1)
    pixels = pixels.clip(0.001, 1) ** math.exp(random.normal(0, 0.18)) * np.exp(random.normal(0, 0.04, 3))
    return np.asarray(pixels + random.uniform(0, 0.015) * random.standard_normal(pixels.shape, np.float32), np.float32)


def prepared(pixels: Floats, shown: Floats, recipe: Recipe) -> Floats:
    """What a network reads. Standardised colours are less their mean, over the spread of grey, and stronger in hue."""
    if not recipe.standardises:
        return np.asarray((pixels - 0.5) * 4 * shown, np.float32)
    centred = pixels - (pixels * shown).sum((0, 1)) / shown.sum()
    grey = centred.mean(-1, keepdims=True)
    spread = math.sqrt((grey**2 * shown).sum() / shown.sum()) + LEAST_SPREAD
    return np.asarray((grey + HUE_GAIN * (centred - grey)) / spread * shown, np.float32)


def targets(crowns: Floats, inside: Floats) -> Floats:
    """The heat map and its weights, then the diameters and theirs. Small crowns weigh more for each pixel."""
    side = CROP // 2
    maps = np.zeros((4, side, side), np.float32)
    maps[1] = 1
    steps = np.arange(side, dtype=np.float32) + 0.5
    for x, y, diameter, boxed in crowns[(np.abs(crowns[:, :2] - side) < side + 12).all(1)]:
        sigma = max(1.1, 0.4 + diameter / 2 / 7)
        bump = np.outer(*(np.exp(-((steps - at / 2) ** 2) / (2 * sigma**2)) for at in (y, x)))
        own = bump > maps[0]
        maps[0][own] = bump[own]
        maps[1][own] = 1 + bump[own] ** 0.5 * min(3.0, 4 / sigma)
        maps[2][own] = math.log(diameter * PIXEL_METRES / USUAL_CROWN_METRES)
        maps[3][own] = bump[own] ** 2 / sigma**2 * (1 if boxed else 0.1)
    maps[1::2] *= inside
    return maps


def batch(scenes: list[Scene], chances: Floats, recipe: Recipe, random: np.random.Generator) -> tuple[Tensor, Tensor]:
    images, maps = [], []
    for _ in range(BATCH):
        made = random.random() < recipe.synthetic_share
        scene = synthetic_scene(random) if made else scenes[random.choice(len(scenes), p=chances)]
        image, crowns, inside = cut(scene, random)
        shown = inside.repeat(2, 0).repeat(2, 1)[..., None]
        pixels = prepared(recolour(image, scene.source, recipe.grey_share, random).clip(0, 1), shown, recipe)
        if recipe.standardises:
            # A crop's mean and spread differ from those of the whole image, which the plugin uses.
            shift = random.normal(0, 0.2) + random.normal(0, 0.12, 3)
            pixels = ((pixels * math.exp(random.normal(0, 0.2)) + shift) * shown).astype(np.float32)
        images.append(pixels)
        maps.append(targets(crowns, inside))
    return torch.from_numpy(np.stack(images)).permute(0, 3, 1, 2), torch.from_numpy(np.stack(maps))


def chances_of(scenes: list[Scene], recipe: Recipe) -> Floats:
    """Within its source, an image counts by the root of its crowns, and less where its site has many images."""
    sites = [(scene.source, scene.site) for scene in scenes]
    weights = np.array([math.sqrt((len(s.crowns) + 4) / sites.count((s.source, s.site)) ** 0.5) for s in scenes])
    sources = np.array([scene.source for scene in scenes])
    for source in set(sources):
        weights[sources == source] *= recipe.shares[SOURCES.index(source)] / weights[sources == source].sum()
    chances: Floats = weights / weights.sum()
    return chances


class Layer(nn.Module):
    """A convolution with batch normalisation, which the export folds into it."""

    def __init__(self, inputs: int, outputs: int, size: int = 3, stride: int = 1, dilation: int = 1) -> None:
        super().__init__()
        self.convolution = nn.Conv2d(inputs, outputs, size, stride, dilation * (size // 2), dilation, bias=False)
        self.norm = nn.BatchNorm2d(outputs)

    def forward(self, x: Tensor) -> Tensor:
        return functional.relu(self.norm(self.convolution(x)))


class Network(nn.Module):
    """A small U-Net. UNet.java joins the layers in the same way."""

    def __init__(self) -> None:
        super().__init__()
        self.layers = nn.ModuleList(
            [
                *(Layer(3, 16), Layer(16, 32, stride=2), Layer(32, 32)),
                *(Layer(32, 48, stride=2), Layer(48, 48), Layer(48, 48)),
                *(Layer(48, 80, stride=2), Layer(80, 80), Layer(80, 80, dilation=2)),
                *(Layer(80, 48, size=1), Layer(48, 48), Layer(48, 32, size=1), Layer(32, 32)),
            ]
        )
        self.head = nn.Conv2d(32, 2, 1)

    def forward(self, x: Tensor) -> Tensor:
        layer = self.layers
        fine = layer[2](layer[1](layer[0](x)))
        middle = layer[3](fine)
        middle = middle + layer[5](layer[4](middle))
        coarse = layer[6](middle)
        coarse = coarse + layer[8](layer[7](coarse))
        middle = layer[10](middle + functional.interpolate(layer[9](coarse), scale_factor=2))
        fine = layer[12](fine + functional.interpolate(layer[11](middle), scale_factor=2))
        maps: Tensor = self.head(fine)
        return maps


def loss_of(output: Tensor, maps: Tensor) -> Tensor:
    heat = functional.binary_cross_entropy_with_logits(output[:, 0], maps[:, 0], maps[:, 1])
    return heat + 0.1 * ((output[:, 1] - maps[:, 2]).abs() * maps[:, 3]).sum() / (maps[:, 3].sum() + 1)


def export(networks: list[Network], file: Path) -> None:
    """Big-endian. For each layer: outputs, inputs, size, stride and dilation, then weights and biases in 16 bits."""
    with file.open("wb") as out:
        for network in networks:
            layers = [layer for layer in network.layers if isinstance(layer, Layer)]
            folded = [nn.utils.fuse_conv_bn_eval(layer.convolution, layer.norm) for layer in layers]
            for layer in [*folded, network.head]:
                out.write(struct.pack(">5i", *layer.weight.shape[:3], layer.stride[0], layer.dilation[0]))
                for values in layer.parameters():
                    numbers = values.detach().contiguous().numpy()
                    step = np.abs(numbers).max() / 32767
                    out.write(struct.pack(">f", step) + np.rint(numbers / step).astype(">i2").tobytes())


def write_fixture(networks: list[Network], file: Path) -> None:
    """Big-endian floats: each network's 3 x 64 x 80 view of a made-up scene, and their mean answer over four flips."""
    pixels = np.asarray(synthetic_scene(np.random.default_rng(4)).image, np.float32)[:64, :80] / np.float32(255)
    shown = np.ones((64, 80, 1), np.float32)
    views = [torch.from_numpy(prepared(pixels, shown, recipe)).permute(2, 0, 1)[None] for recipe in RECIPES]
    flips: list[list[int]] = [[], [2], [3], [2, 3]]
    with torch.no_grad():
        answers = [net(x.flip(axes)).flip(axes) for net, x in zip(networks, views, strict=True) for axes in flips]
    parts = [*views, torch.stack(answers).mean(0)]
    file.write_bytes(b"".join(part.contiguous().numpy().astype(">f4").tobytes() for part in parts))


def train(scenes: list[Scene], recipe: Recipe, seed: int, checkpoint: Path, *, bfloat16: bool) -> Network:
    """Goes on from the checkpoint if there is one. The result is the running mean of the weights."""
    torch.manual_seed(seed)
    network = Network()
    mean = copy.deepcopy(network)
    mean.eval()
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.05)
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        network.load_state_dict(saved["network"])
        mean.load_state_dict(saved["mean"])
        optimiser.load_state_dict(saved["optimiser"])
        done = saved["step"]
    chances = chances_of(scenes, recipe)
    steps = recipe.steps
    for step in range(done + 1, steps + 1):
        optimiser.param_groups[0]["lr"] = 3e-3 * min(step / 200, 1, 0.02 + 2 * (1 - step / steps))
        images, maps = batch(scenes, chances, recipe, np.random.default_rng([seed, step]))
        with torch.autocast("cpu", torch.bfloat16, enabled=bfloat16):
            output = network(images)
        optimiser.zero_grad()
        torch.autograd.backward(loss_of(output.float(), maps))
        optimiser.step()
        for old, new in zip(mean.state_dict().values(), network.state_dict().values(), strict=True):
            if old.is_floating_point():
                old.lerp_(new, max(0.003, 5 / (step + 4)))
        if step % 250 == 0 or step == steps:
            state = {"network": network.state_dict(), "mean": mean.state_dict(), "optimiser": optimiser.state_dict()}
            torch.save({**state, "step": step}, checkpoint)
            print(recipe.name, "step", step, flush=True)
    return mean


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with index.csv, labels.csv and the images")
    parser.add_argument("out", type=Path, help="the folder for the checkpoints, the weights and the test's fixture")
    parser.add_argument("--hold-out", nargs="*", default=[], help="sites to leave out, so that they can score it")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--length", type=float, default=1, help="the share of the training steps to take")
    parser.add_argument("--bfloat16", action="store_true", help="faster on a CPU that has it, far slower on others")
    options = parser.parse_args()
    torch.set_num_threads(options.threads)
    options.out.mkdir(parents=True, exist_ok=True)
    scenes = [scene for scene in read_scenes(options.data) if scene.site not in options.hold_out]
    recipes = [replace(recipe, steps=round(recipe.steps * options.length)) for recipe in RECIPES]
    networks = [
        train(scenes, recipe, options.seed, options.out / f"{recipe.name}.pt", bfloat16=options.bfloat16)
        for recipe in recipes
    ]
    export(networks, options.out / "crowns.weights")
    write_fixture(networks, options.out / "crowns.fixture")


if __name__ == "__main__":
    main()
