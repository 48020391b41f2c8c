// Header spellings in English, German, French and Spanish. Each field has ranks: a later one is
// used only if no header of an earlier one is there, so "Student ID" wins over "ID".
const SPELLINGS = {
  name: [
    'full name, student name, display name, name of student, last first, last name first name, vollständiger name, name vorname, nachname vorname, vor- und nachname, nom complet, nom et prénom, nom prénom, prénom nom, prénom et nom, nombre completo, nombre y apellidos, apellidos y nombre, apellidos y nombres, apellidos nombre',
    'name, names, nom, nombre, nombres',
    'student, participant, teilnehmer, teilnehmer/in, studierende, étudiant, étudiante, élève, estudiante, alumno, alumna, alumno/a',
  ],
  firstName: [
    'first name, given name, given names, forename, first, student first name, vorname, vornamen, prénom, prénoms, nombre de pila',
  ],
  lastName: [
    'last name, surname, family name, last, student last name, nachname, familienname, zuname, nom de famille, apellido, apellidos, primer apellido, apellido paterno, apellido 1',
  ],
  secondLastName: ['segundo apellido, apellido materno, apellido 2'],
  email: [
    'email, emails, email address, mail, mail address, student email, student email address, email id, e-mail-adresse, mailadresse, courriel, adresse de courriel, adresse courriel, adresse e-mail, adresse mail, adresse électronique, mél, correo, correo electrónico, dirección de correo, dirección de correo electrónico, dirección email',
  ],
  externalId: [
    "student id, sid, sis user id, sis id, external id, id number, student number, student no, student id number, matriculation number, matrikelnummer, matrikelnr, matrikel, matr-nr, id-nummer, studierenden-id, numéro d'identification, numéro d'étudiant, numéro étudiant, n° étudiant, no étudiant, n° d'étudiant, code étudiant, id étudiant, matricule, número de id, número de identificación, número de estudiante, id de estudiante, id del estudiante, matrícula, número de matrícula",
    'id',
  ],
  section: [
    'section, sections, section name, sektion, abschnitt, sección, secciones',
    'group, groups, tutorial, recitation, gruppe, gruppen, übungsgruppe, tutorium, groupe, groupes, groupe de td, grupo, grupos',
  ],
  login: [
    "sis login id, username, login, login id, netid, benutzername, anmeldename, nom d'utilisateur, nombre de usuario, usuario",
  ],
  role: ['role, rolle, rol'],
};

export type HeaderField = keyof typeof SPELLINGS;

export const HEADER_FIELDS = Object.keys(SPELLINGS) as HeaderField[];

const MEANINGS = new Map(
  HEADER_FIELDS.flatMap((field) =>
    SPELLINGS[field].flatMap((list, rank) =>
      list.split(', ').map((spelling) => [foldHeader(spelling), { field, rank }] as const),
    ),
  ),
);

/** Drops letter case, accents, spaces and punctuation. */
export function foldHeader(header: string): string {
  return header
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}@]/gu, '');
}

/** The columns that have the best claim to a field. */
export function findColumns(headers: string[], field: HeaderField): number[] {
  const ranks = headers.map((header) => {
    const meaning = MEANINGS.get(foldHeader(header));
    return meaning?.field === field ? meaning.rank : Infinity;
  });
  const best = Math.min(...ranks);
  return best === Infinity ? [] : [...ranks.keys()].filter((at) => ranks[at] === best);
}

export function countKnownHeaders(cells: string[]): number {
  return collectFields(cells).size;
}

/** Whether the cells name a column for the name and one for the address. */
export function isFullHeader(cells: string[]): boolean {
  const fields = collectFields(cells);
  return (
    (fields.has('name') || fields.has('lastName')) && (fields.has('email') || fields.has('login'))
  );
}

function collectFields(cells: string[]): Set<HeaderField> {
  return new Set(cells.flatMap((cell) => MEANINGS.get(foldHeader(cell))?.field ?? []));
}
