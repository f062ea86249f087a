/** What a command has to say, and its exit status. */
export interface Result {
  status: number;
  output?: string;
  errors?: string;
}
