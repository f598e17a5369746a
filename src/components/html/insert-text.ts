import { Component, Parameter } from '../../declarations/decorators/index.js';
import { AbstractComponent, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { JAVA } from '../java-types.js';

/** How InsertText sets lines apart. */
export class InsertTextMode {
  /** A `<br>` between lines. */
  static readonly BREAK = new InsertTextMode('BREAK', (writer, line, number) => {
    if (number > 0) writer.beginEmpty('br');
    writer.print(line);
  });

  /** A paragraph for each line. */
  static readonly PARAGRAPH = new InsertTextMode('PARAGRAPH', (writer, line) => {
    writer.begin('p');
    writer.print(line);
    writer.end();
  });

  constructor(
    readonly name: string,
    private readonly write: (writer: MarkupWriter, line: string, number: number) => void,
  ) {}

  writeLine(number: number, line: string, writer: MarkupWriter): void {
    this.write(writer, line, number);
  }
}

/** Writes text line by line. */
@Component({ allowBody: false, allowInformalParameters: false, description: 'Writes text and keeps its lines apart.' })
export class InsertText extends AbstractComponent {
  @Parameter({ type: JAVA.string, description: 'The text. Null writes nothing.' })
  value!: string | null;

  @Parameter({ type: 'org.apache.tapestry.html.InsertTextMode', description: 'BREAK (default) or PARAGRAPH.' })
  mode: InsertTextMode | null = InsertTextMode.BREAK;

  protected override renderComponent(writer: MarkupWriter, _cycle: RequestCycle): void {
    const lines = this.value?.split(/\r\n?|\n/) ?? [];
    if (lines.at(-1) === '') lines.pop();
    lines.forEach((line, number) => (this.mode ?? InsertTextMode.BREAK).writeLine(number, line, writer));
  }
}
