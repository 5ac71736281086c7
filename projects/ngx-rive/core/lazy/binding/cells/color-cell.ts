import type { SimpleValue } from '../../../binding/refs/simple-values';
import { ValueCell } from './value-cell';

/** A loaded colour. Given text such as `currentColor`, it follows the theme until something else writes it. */
export class ColorCell extends ValueCell {
  private stopFollowing?: () => void;
  /** What it held after the theme last had its say. */
  private themed?: SimpleValue;

  /** Whether its value is the theme's doing. */
  get followsTheme(): boolean {
    return !!this.stopFollowing && this.raw() === this.themed;
  }

  override write(value: SimpleValue): void {
    this.release();
    if (typeof value !== 'string') {
      super.write(value);
    } else if (!this.host.life.aborted) {
      this.themed = this.raw();
      this.stopFollowing = this.host.themeColors.follow(value, (color) => {
        if (this.raw() === this.themed) {
          super.write(color);
          this.themed = this.raw();
        }
      });
    }
  }

  /** Stops following the theme. */
  release(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }
}
