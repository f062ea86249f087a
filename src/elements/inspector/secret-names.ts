// The names that give a secret away.

/** What a name, an id or a label may say. `apiKey` counts as two words, and so does `pin1`. */
const SECRET_WORDS = [
  /passw|pass(code|phrase)|secret|token|credential|authorization|bearer/,
  /\b(pass|pwd?|pin|otp|totp|mfa|2fa|cv[vc]|csc|ssn|iban|cc|seed|mnemonic)\b/,
  /\b(api|private|access|licen[cs]e) ?key|\bcard ?(num|no\b)|\b(time|security|verification|recovery|auth) code/,
  /kennwort|contrase|mot de passe|senha|wachtwoord|hasło|пароль|密码|密碼|パスワード|비밀번호/,
];

const NAMING_ATTRIBUTES = ["name", "id", "autocomplete", "placeholder", "aria-label", "label", "title"];

export function soundsSecret(name: string): boolean {
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])|[^\p{L}\d]+/gu, " ").toLowerCase();
  return SECRET_WORDS.some((pattern) => pattern.test(words));
}

export function hasSecretName(element: Element): boolean {
  return namesOf(element).some((name) => name && soundsSecret(name));
}

function namesOf(field: Element): (string | null | undefined)[] {
  const ids = field.getAttribute("aria-labelledby")?.split(" ") ?? [];
  const root = field.getRootNode() as Partial<Document>;
  // A custom element's `labels` may be any object, as that of our own elements is.
  const ownLabels = Array.from((field as HTMLInputElement).labels ?? []);
  const labels = [...ownLabels, ...ids.map((id) => root.getElementById?.(id))];
  return [...NAMING_ATTRIBUTES.map((name) => field.getAttribute(name)), ...labels.map((label) => label?.textContent)];
}
