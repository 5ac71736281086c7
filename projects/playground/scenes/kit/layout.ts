import { type Children, type Props, type Riv, riv } from '../writer';

type Length = number | 'fill' | 'hug';

/** The part of flexbox that the scenes use. */
export interface Flex {
  direction?: 'row' | 'column';
  wrap?: boolean;
  centered?: boolean;
  /** Takes no room among its siblings. */
  absolute?: boolean;
  gap?: number;
  padding?: number;
  paddingTop?: number;
  radius?: number;
  width?: Length;
  height?: Length;
  minWidth?: number;
}

const points = 1;
const automatic = 3;

/** The style of an artboard or a layout. It must also be one of its children. */
export function flexStyle(options: Flex = {}): Riv<'LayoutComponentStyle'> {
  const { gap = 0, padding = 0, paddingTop = padding, width = 0, height = 0, minWidth } = options;
  const [layoutWidthScaleType, widthUnitsValue] = sizing(width);
  const [layoutHeightScaleType, heightUnitsValue] = sizing(height);
  const props: Props<'LayoutComponentStyle'> = {
    flexDirectionValue: options.direction === 'column' ? 0 : 2,
    flexWrapValue: options.wrap ? 1 : 0,
    layoutAlignmentType: options.centered ? 4 : 0,
    positionTypeValue: options.absolute ? 2 : 1,
    cornerRadiusTL: options.radius,
    intrinsicallySizedValue: width === 'hug' || height === 'hug',
    ...{ layoutWidthScaleType, widthUnitsValue, layoutHeightScaleType, heightUnitsValue },
    ...(minWidth ? { minWidth, minWidthUnitsValue: points } : {}),
    // Gaps and paddings count only once they have a unit.
    ...{ gapHorizontal: gap, gapHorizontalUnitsValue: points },
    ...{ gapVertical: gap, gapVerticalUnitsValue: points },
    ...{ paddingTop, paddingTopUnitsValue: points },
    ...{ paddingRight: padding, paddingRightUnitsValue: points },
    ...{ paddingBottom: padding, paddingBottomUnitsValue: points },
    ...{ paddingLeft: padding, paddingLeftUnitsValue: points },
  };
  return riv.LayoutComponentStyle(props);
}

/** A flex container. It fills its parent unless it is given a size. */
export function flex(options: Flex, ...children: Children[]): Riv<'LayoutComponent'> {
  const { width = 'fill', height = 'fill' } = options;
  const styleId = flexStyle({ ...options, width, height });
  const fixed = (length: Length): number => (typeof length === 'number' ? length : 0);
  return riv.LayoutComponent(
    { styleId, width: fixed(width), height: fixed(height) },
    styleId,
    children,
  );
}

function sizing(length: Length): [scaleType: number, units: number] {
  if (typeof length === 'number') return [0, points];
  return [length === 'fill' ? 1 : 2, automatic];
}
