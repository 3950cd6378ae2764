import { LAYERS } from '../workshop/entities';
import type { Entity, Hatch, LinearDimension, Point, Text, WorkshopDrawing } from '../workshop/entities';
import { type Dxf, type DxfBlock, type DxfDocument, type DxfPoint, loadDxfLibrary } from './dxf-library';
import { DIMENSION_STYLE_NAME, TEXT_STYLES, enlargement, newDocument, printedByStyle } from './dxf-tables';
import { labelText, plainText } from './dxf-text';
import { redrawnLabel } from './redrawn-label';

/**
 * The drawing as an AutoCAD 2007 DXF, to be saved as UTF-8. The bodies are at true size in model space, and the frame
 * and lettering are enlarged round them, so that it plots on its paper at its scale.
 */
export async function workshopDxf(drawing: WorkshopDrawing): Promise<string> {
  // The library counts handles globally, so nothing may be awaited once a document is begun.
  return new ModelSpace(await loadDxfLibrary(), drawing).write();
}

class ModelSpace {
  private readonly document: DxfDocument;
  private readonly factor: number;
  private dimensions = 0;

  constructor(
    private readonly dxf: Dxf,
    private readonly drawing: WorkshopDrawing,
  ) {
    this.document = newDocument(dxf, drawing);
    this.factor = enlargement(drawing);
  }

  write(): string {
    for (const entity of this.drawing.entities) this.add(entity, this.document.modelSpace);
    return `${this.document.stringify()}\n`;
  }

  private add(entity: Entity, block: DxfBlock): unknown {
    const { dxf } = this;
    const layer = this.layerOf(entity);
    switch (entity.type) {
      case 'polyline': {
        const points = entity.points.map((point) => this.place(point));
        if (points.length === 2) return block.addLine(points[0], points[1], layer);
        const flags = entity.closed ? dxf.LWPolylineFlags.Closed : dxf.LWPolylineFlags.None;
        const vertices = points.map((point) => ({ point }));
        return block.addLWPolyline(vertices, { ...layer, flags });
      }
      case 'circle':
        return block.addCircle(this.place(entity.centre), this.length(entity.radius), layer);
      case 'arrowhead':
        return block.addHatch(this.boundary(entity.points), { name: dxf.HatchPredefinedPatterns.SOLID }, layer);
      case 'hatch':
        return this.addHatch(entity, block);
      case 'text':
        return this.addText(entity, block);
      case 'dimension':
        return this.addDimension(entity, block);
    }
  }

  private addHatch(hatch: Hatch, block: DxfBlock): void {
    const lines = { angle: hatch.angle, spacing: this.length(hatch.spacing) };
    block.addEntity(new this.dxf.SectionHatch(this.boundary(hatch.outline), lines, this.layerOf(hatch)));
  }

  /** TEXT rather than MTEXT, which has many more codes that a user's text could hold. */
  private addText(text: Text, block: DxfBlock): void {
    const value = plainText(text.text);
    if (value.trim() === '') return;
    const { Left, Center, Right } = this.dxf.TextHorizontalAlignment;
    const at = this.place(text.at);
    const entity = block.addText(at, this.length(text.height), value, {
      ...this.layerOf(text),
      rotation: text.upright ? 90 : 0,
      horizontalAlignment: { left: Left, centre: Center, right: Right }[text.align],
      secondAlignmentPoint: at,
    });
    entity.textStyle = TEXT_STYLES[text.bold ? 'bold' : 'regular'].name;
  }

  /** Some programs show a dimension's block, and others draw it afresh from its points, label and style. */
  private addDimension(dimension: LinearDimension, block: DxfBlock): void {
    const { dxf, document } = this;
    const picture = document.blocks.addBlock(`*D${++this.dimensions}`, document.objects, false);
    picture.flags = dxf.BlockFlags.AnonymousBlock;
    for (const stroke of dimension.picture) this.add(stroke, picture);

    const { middle, shelf } = redrawnLabel(dimension);
    if (shelf) this.add(shelf, block);
    const [from, to, through] = [dimension.from, dimension.to, dimension.through].map((point) => this.place(point));
    const vertical = dimension.direction === 'vertical';
    const measurement = this.length(dimension.value * this.drawing.scale);
    const entity = block.addLinearDim(from, to, {
      ...this.layerOf(dimension),
      blockName: picture.name,
      styleName: DIMENSION_STYLE_NAME,
      angle: vertical ? 90 : 0,
      definitionPoint: vertical ? dxf.point3d(through.x, to.y) : dxf.point3d(to.x, through.y),
      middlePoint: this.place(middle),
      ActualMeasurement: measurement,
      text: this.labelOf(dimension, measurement),
    });
    Object.assign(entity, { dimensionType: dxf.DimensionType.ReferencedByThis });
  }

  /** `<>` follows the geometry when that is edited. A figure that the style would print otherwise is written out. */
  private labelOf({ prefix, figure, suffix }: LinearDimension, measurement: number): string {
    const size = figure === printedByStyle(measurement, this.drawing) ? '<>' : labelText(figure);
    return labelText(prefix) + size + labelText(suffix);
  }

  private boundary(outline: readonly Point[]): InstanceType<Dxf['HatchBoundaryPaths']> {
    const boundary = new this.dxf.HatchBoundaryPaths();
    boundary.addPolylineBoundary(new this.dxf.HatchPolylineBoundary(outline.map((point) => this.place(point))));
    return boundary;
  }

  private layerOf({ layer }: Entity): { layerName: string } {
    return { layerName: LAYERS[layer].name[this.drawing.language] };
  }

  private place([x, y]: Point): DxfPoint {
    return this.dxf.point3d(this.length(x), this.length(y));
  }

  /** Rounded only to drop the noise of binary fractions. */
  private length(onPaper: number): number {
    return Number((onPaper * this.factor).toFixed(10));
  }
}
