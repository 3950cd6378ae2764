// How ratings arrive: by a question to the supplier, from an engineer, and in a catalogue's PDF.
const pdfmake = require('pdfmake');
const { act, upload } = require('./member');

const MAKER = 'Example Works';
const UNRATED = {
  reference: 'Unrated 50x78',
  maker: MAKER,
  kind: 'locking-assembly',
  innerDiameter: 50,
  outerDiameter: 78,
  length: 30,
};

async function askSupplier({ admin, sales, engineer }, application) {
  await admin('POST /parts', { part: UNRATED });
  const { reference } = UNRATED;
  await sales('POST /rating-gaps/meetings', { application, references: [reference] });
  const saved = await sales('POST /configurations', {
    name: 'Awaits a rating',
    application,
    configuration: { part: reference },
  });
  await sales('POST /supplier-questions', { configurationId: saved.id });
  await admin('POST /supplier-lists/sent', { maker: MAKER, language: 'de' });
  await act(engineer, 'configurations', saved, 'rating', { values: { torque: 1500 }, source: 'Made up for a test' });
}

/** Left as a preview, which keeps the pages that it shows. */
async function importCatalogue({ admin }) {
  const sizes = [20, 25, 30, 35, 40].map((bore) => [bore, bore + 27, 20, bore * 14].map(String));
  const table = { body: [['d [mm]', 'D [mm]', 'L [mm]', 'Torque [Nm]'], ...sizes] };
  pdfmake.setUrlAccessPolicy(() => false);
  pdfmake.setLocalAccessPolicy((path) => path === 'Helvetica');
  pdfmake.addFonts({ Helvetica: { normal: 'Helvetica' } });
  const content = ['Made-up locking assemblies EX 100', { table, margin: [0, 12] }];
  const bytes = await pdfmake.createPdf({ content, defaultStyle: { font: 'Helvetica' } }).getBuffer();
  await upload(admin, 'name=catalogue.pdf', Buffer.from(bytes));
}

module.exports = { askSupplier, importCatalogue };
