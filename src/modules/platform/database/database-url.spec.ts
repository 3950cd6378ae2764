import { cannotConnect, checkDatabaseUrl } from './database-url';

test.each([
  'top%secret',
  'top#secret',
  'top/secret',
  '12/secret',
  'top?secret',
  'top@secret/x',
  'top@secret?a=b',
  '%ff',
])('the password %s is refused with its cure, and is taken once it is escaped', (password) => {
  const check = (written: string) => () => checkDatabaseUrl(`postgres://hubfit:${written}@db:5432/hubfit`);
  expect(check(password)).toThrow('write % as %25, # as %23, / as %2F');
  expect(check(password)).not.toThrow('secret');
  expect(check(encodeURIComponent(password))).not.toThrow();
});

test.each([
  'postgres://hubfit:a@b@db/hubfit',
  'postgresql://hubfit:a@[::1]:5432/hubfit?options=-c search_path=x',
  'postgres://db/hubfit?user=me@db&sslrootcert=/etc/ca.crt',
  'postgres://hubfit@/hubfit?host=/run/postgresql',
  'postgres://%2Frun%2Fpostgresql/hubfit',
  'postgres:///hubfit',
])('%s is left to the driver', (url) => {
  expect(() => checkDatabaseUrl(url)).not.toThrow();
});

test.each([
  ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'unable to verify the first certificate', 'sslmode=verify-full&sslrootcert='],
  ['SELF_SIGNED_CERT_IN_CHAIN', 'self-signed certificate in certificate chain', 'sslmode=verify-full&sslrootcert='],
  ['ERR_TLS_CERT_ALTNAME_INVALID', 'Hostname/IP does not match', 'sslmode=verify-ca'],
  ['ENOENT', "ENOENT: no such file or directory, open '/ca.crt'", 'sslrootcert, sslcert'],
  [undefined, 'The server does not support SSL connections', 'sslmode=disable'],
  ['28P01', 'la autentificación password falló', '%25'],
  ['08P01', 'SASL authentication failed', '%25'],
  ['08P01', 'unsupported startup parameter: options', 'ALTER ROLE'],
])('%s (%s) names its cure in both languages', (code, message, cure) => {
  const refusal = cannotConnect({ code, message });
  expect([refusal.summary('en'), refusal.summary('es')]).toEqual(Array(2).fill(expect.stringContaining(cure)));
});
