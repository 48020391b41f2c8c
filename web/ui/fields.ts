/** What a form held when it was sent. */
export class Fields {
  readonly #data: FormData;

  constructor(form: HTMLFormElement) {
    this.#data = new FormData(form);
  }

  text(name: string): string {
    return this.all(name)[0] ?? '';
  }

  optionalText(name: string): string | null {
    return this.text(name).trim() || null;
  }

  optionalNumber(name: string): number | null {
    const text = this.optionalText(name);
    return text === null ? null : Number(text);
  }

  isChecked(name: string): boolean {
    return this.#data.has(name);
  }

  all(name: string): string[] {
    return this.#data.getAll(name).filter((value) => typeof value === 'string');
  }

  files(name: string): File[] {
    return this.#data.getAll(name).filter((value) => value instanceof File);
  }
}
