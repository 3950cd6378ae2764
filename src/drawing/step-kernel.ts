import type * as Replicad from 'replicad' with { 'resolution-mode': 'import' };
import type { OpenCascadeInstance, TDF_Label } from 'replicad-opencascadejs' with { 'resolution-mode': 'import' };
import type { ModelSolid } from './model-solids';

interface Kernel {
  replicad: typeof Replicad;
  oc: OpenCascadeInstance;
}

/** Takes an object in WebAssembly memory, which no garbage collector frees, to be deleted when the file is written. */
type Own = <Owned extends { delete(): void }>(object: Owned) => Owned;

/** Linear red, green and blue. */
const COLOURS: Record<ModelSolid['material'], [number, number, number]> = {
  shaft: [0.55, 0.58, 0.62],
  hub: [0.22, 0.38, 0.62],
  part: [0.85, 0.45, 0.1],
};
const FILE = '/model.step';
const AP214 = 4;
const SESSION_STORES = [1, 2, 3, 4, 5, 6, 7];

/** A kernel starts with 100 MB and keeps a little of each model, whatever is deleted. Past this it is replaced. */
const MOST_KERNEL_BYTES = 128 * 2 ** 20;

let loading: Promise<Kernel> | undefined;

async function load(): Promise<Kernel> {
  const [replicad, { default: start }] = await Promise.all([import('replicad'), import('replicad-opencascadejs')]);
  // OpenCascade prints statistics of every file that it writes.
  const oc = await start({ print: () => {} });
  // The settings exist only once a writer has been made.
  new oc.STEPCAFControl_Writer().delete();
  oc.Interface_Static.SetCVal('write.step.unit', 'MM');
  oc.Interface_Static.SetIVal('write.step.schema', AP214);
  oc.Interface_Static.SetIVal('write.surfacecurve.mode', 0);
  return { replicad, oc };
}

/** The WebAssembly memory that this thread holds. It never shrinks, and no heap limit bounds it. */
export async function kernelBytes(): Promise<number> {
  return loading ? (await loading).oc.wasmMemory.buffer.byteLength : 0;
}

/** An AP214 file in millimetres, of one assembly. Names must be plain ASCII: OpenCascade escapes no other letters. */
export async function writeAssembly(name: string, solids: readonly ModelSolid[]): Promise<string> {
  const owned: { delete(): void }[] = [];
  const own: Own = (object) => {
    owned.push(object);
    return object;
  };
  try {
    const kernel = await (loading ??= load());
    kernel.replicad.setOC(kernel.oc);
    const text = write(kernel, name, solids, own);
    for (const object of owned.reverse()) object.delete();
    if (kernel.oc.wasmMemory.buffer.byteLength > MOST_KERNEL_BYTES) loading = undefined;
    return text;
  } catch (error) {
    // A kernel that has failed may be corrupt, so the next model gets a new one.
    loading = undefined;
    throw error instanceof Error ? error : new Error('OpenCascade could not build the model', { cause: error });
  }
}

/** Replicad's own `exportSTEP` writes no root product, and never frees its document. */
function write(kernel: Kernel, name: string, solids: readonly ModelSolid[], own: Own): string {
  const { oc } = kernel;
  const text = (value: string) => own(new oc.TCollection_ExtendedString(value, true));
  const named = (label: TDF_Label, value: string): TDF_Label => {
    own(oc.TDataStd_Name.Set(own(label), text(value)));
    return label;
  };
  const document = own(new oc.TDocStd_Document(text('XmlOcaf')));
  const main = own(document.Main());
  const shapes = own(oc.XCAFDoc_DocumentTool.ShapeTool(main));
  const colours = own(oc.XCAFDoc_DocumentTool.ColorTool(main));
  const root = named(shapes.NewShape(), name);
  for (const solid of solids) {
    const label = named(shapes.AddShape(turned(kernel, solid, own).wrapped, false), solid.name);
    const colour = own(new oc.Quantity_ColorRGBA(...COLOURS[solid.material], 1));
    colours.SetColor(label, colour, oc.XCAFDoc_ColorType.XCAFDoc_ColorSurf);
    named(shapes.AddComponent(root, label, own(new oc.TopLoc_Location())), solid.name);
  }
  shapes.UpdateAssemblies();

  const session = own(new oc.XSControl_WorkSession());
  const writer = own(new oc.STEPCAFControl_Writer(session, false));
  if (!writer.Perform(document, FILE, own(new oc.Message_ProgressRange()))) {
    throw new Error('OpenCascade could not write the model');
  }
  // A deleted writer keeps its session, so that is emptied.
  for (const store of SESSION_STORES) session.ClearData(store);
  writer.Init(session, true);
  const bytes = oc.FS.readFile(FILE);
  oc.FS.unlink(FILE);
  return new TextDecoder().decode(bytes);
}

function turned({ replicad, oc }: Kernel, { outline }: ModelSolid, own: Own): Replicad.Shape3D {
  const corners = outline.map(([x, radius]) => own(new oc.gp_Pnt(x, radius, 0)));
  // Replicad's `makeLine` would leave its builder behind.
  const edges = corners.map((from, index) => {
    const builder = own(new oc.BRepBuilderAPI_MakeEdge(from, corners[(index + 1) % corners.length]));
    return own(new replicad.Edge(builder.Edge()));
  });
  const face = own(replicad.makeFace(own(replicad.assembleWire(edges))));
  return own(replicad.revolution(face, [0, 0, 0], [1, 0, 0]));
}
