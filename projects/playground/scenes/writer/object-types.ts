/** How a property is stored. An `id` is a position in one of the file's lists; a `path` is a run of them. */
export type FieldKind =
  'uint' | 'id' | 'bool' | 'float' | 'color' | 'string' | 'bytes' | 'path' | 'callback';

/** A property of an object type: its key in the file and how it is stored. */
export interface Field<Kind extends FieldKind = FieldKind> {
  readonly key: number;
  readonly kind: Kind;
}

/** The lists in which objects are counted. No object states its id: a reference is a position. */
export type ListName =
  | 'assets'
  | 'enums'
  | 'enumValues'
  | 'converters'
  | 'viewModels'
  | 'properties'
  | 'instances'
  | 'artboards'
  | 'components'
  | 'interpolators'
  | 'animations'
  | 'stateMachines'
  | 'inputs'
  | 'states';

/** An object type: its key in the file, its properties, and the list that counts it, if any. */
export interface ObjectType<Fields = Record<string, Field>> {
  readonly key: number;
  readonly fields: Fields;
  readonly list?: ListName;
}

const fieldOf =
  <Kind extends FieldKind>(kind: Kind) =>
  (key: number): Field<Kind> => ({ key, kind });
const uint = fieldOf('uint');
const id = fieldOf('id');
const bool = fieldOf('bool');
const float = fieldOf('float');
const color = fieldOf('color');
const string = fieldOf('string');
const bytes = fieldOf('bytes');
const path = fieldOf('path');
const callback = fieldOf('callback');

function type<Fields>(key: number, fields: Fields, list?: ListName): ObjectType<Fields> {
  return { key, fields, list };
}

const componentFields = { name: string(4), parentId: id(5) };

function component<Fields>(
  key: number,
  fields: Fields,
): ObjectType<Fields & typeof componentFields> {
  return type(key, { ...componentFields, ...fields }, 'components');
}

const node = {
  x: float(13),
  y: float(14),
  rotation: float(15),
  scaleX: float(16),
  scaleY: float(17),
  opacity: float(18),
};
const bone = { length: float(89), rotation: node.rotation };
const box = { ...node, width: float(7), height: float(8), clip: bool(196), styleId: id(494) };
const figure = {
  ...node,
  width: float(20),
  height: float(21),
  originX: float(123),
  originY: float(124),
};
const vertex = { x: float(24), y: float(25) };
const gradient = { startX: float(42), startY: float(33), endX: float(34), endY: float(35) };
const asset = {
  cdnUuid: bytes(359),
  cdnBaseUrl: string(362),
  name: string(203),
  assetId: uint(204),
};
const property = { name: string(557) };
const value = { viewModelPropertyId: id(554) };
const keyFrame = { frame: uint(67), interpolationType: uint(68), interpolatorId: id(69) };
const machinePart = { name: string(138) };
const comparison = { inputId: id(155), opValue: uint(156) };

/** The part of Rive's format 7 that the scenes and the test fixtures use. */
export const objectTypes = {
  Backboard: type(23, {}),

  // Assets
  FontAsset: type(141, asset, 'assets'),
  AudioAsset: type(406, asset, 'assets'),
  ImageAsset: type(105, { ...asset, width: float(208), height: float(207) }, 'assets'),
  ScriptAsset: type(529, asset, 'assets'),
  ShaderAsset: type(970, asset, 'assets'),
  FileAssetContents: type(106, { bytes: bytes(212) }),

  // View models
  DataEnumCustom: type(438, { name: string(572) }, 'enums'),
  DataEnumValue: type(445, { key: string(578) }, 'enumValues'),
  ViewModel: type(435, { ...property, viewModelType: uint(981) }, 'viewModels'),
  ViewModelPropertyNumber: type(431, property, 'properties'),
  ViewModelPropertyString: type(443, property, 'properties'),
  ViewModelPropertyBoolean: type(448, property, 'properties'),
  ViewModelPropertyColor: type(440, property, 'properties'),
  ViewModelPropertyTrigger: type(502, property, 'properties'),
  ViewModelPropertyList: type(434, property, 'properties'),
  ViewModelPropertyAssetImage: type(585, property, 'properties'),
  ViewModelPropertyAssetFont: type(1034, property, 'properties'),
  ViewModelPropertyArtboard: type(598, property, 'properties'),
  ViewModelPropertyEnumCustom: type(439, { ...property, enumId: id(574) }, 'properties'),
  ViewModelPropertyViewModel: type(
    436,
    { ...property, viewModelReferenceId: id(565) },
    'properties',
  ),
  ViewModelInstance: type(437, { name: string(4), viewModelId: id(566) }, 'instances'),
  ViewModelInstanceNumber: type(442, { ...value, propertyValue: float(575) }),
  ViewModelInstanceString: type(433, { ...value, propertyValue: string(561) }),
  ViewModelInstanceBoolean: type(449, { ...value, propertyValue: bool(593) }),
  ViewModelInstanceColor: type(426, { ...value, propertyValue: color(555) }),
  ViewModelInstanceEnum: type(432, { ...value, propertyValue: id(560) }),
  ViewModelInstanceViewModel: type(444, { ...value, propertyValue: id(577) }),
  ViewModelInstanceAssetImage: type(587, { ...value, propertyValue: id(824) }),
  ViewModelInstanceAssetFont: type(1035, { ...value, propertyValue: id(824) }),
  ViewModelInstanceArtboard: type(599, { ...value, propertyValue: id(846) }),
  ViewModelInstanceTrigger: type(501, value),
  ViewModelInstanceList: type(441, value),
  ViewModelInstanceListItem: type(427, { viewModelId: id(549), viewModelInstanceId: id(550) }),

  // Binds and converters
  DataBindContext: type(447, {
    propertyKey: uint(586),
    flags: uint(587),
    sourcePathIds: path(588),
    converterId: id(660),
  }),
  DataConverterRangeMapper: type(
    519,
    {
      flags: uint(715),
      minInput: float(716),
      maxInput: float(717),
      minOutput: float(718),
      maxOutput: float(719),
    },
    'converters',
  ),
  DataConverterInterpolator: type(
    534,
    { duration: float(756), interpolationType: uint(757), interpolatorId: id(758) },
    'converters',
  ),
  DataConverterToString: type(490, { flags: uint(764), decimals: uint(765) }, 'converters'),
  DataConverterOperationValue: type(
    500,
    { operationValue: float(681), operationType: uint(682) },
    'converters',
  ),
  DataConverterTrigger: type(504, {}, 'converters'),
  DataConverterBooleanNegate: type(535, {}, 'converters'),
  DataConverterListToLength: type(591, {}, 'converters'),
  DataConverterGroup: type(499, {}, 'converters'),
  DataConverterGroupItem: type(498, { converterId: id(679) }),

  // Artboards and layout
  Artboard: type(
    1,
    {
      ...box,
      name: string(4),
      originX: float(11),
      originY: float(12),
      defaultStateMachineId: id(236),
      viewModelId: id(583),
    },
    'artboards',
  ),
  NestedArtboard: component(92, { ...node, artboardId: id(197) }),
  NestedSimpleAnimation: component(96, {
    animationId: id(198),
    speed: float(199),
    isPlaying: bool(201),
  }),
  ArtboardComponentList: component(559, { listSource: id(800) }),
  LayoutComponent: component(409, box),
  LayoutComponentStyle: component(420, {
    layoutWidthScaleType: uint(655),
    layoutHeightScaleType: uint(656),
    widthUnitsValue: uint(607),
    heightUnitsValue: uint(608),
    minWidth: float(502),
    minWidthUnitsValue: uint(627),
    intrinsicallySizedValue: bool(606),
    flexDirectionValue: uint(598),
    flexWrapValue: uint(604),
    positionTypeValue: uint(597),
    layoutAlignmentType: uint(632),
    gapHorizontal: float(498),
    gapVertical: float(499),
    gapHorizontalUnitsValue: uint(625),
    gapVerticalUnitsValue: uint(626),
    paddingLeft: float(512),
    paddingRight: float(513),
    paddingTop: float(514),
    paddingBottom: float(515),
    paddingLeftUnitsValue: uint(617),
    paddingRightUnitsValue: uint(618),
    paddingTopUnitsValue: uint(619),
    paddingBottomUnitsValue: uint(620),
    cornerRadiusTL: float(640),
  }),

  // Shapes and paint
  Node: component(2, node),
  Bone: component(40, bone),
  RootBone: component(41, { ...bone, x: float(90), y: float(91) }),
  Shape: component(3, { ...node, blendModeValue: uint(23) }),
  Ellipse: component(4, figure),
  Rectangle: component(7, { ...figure, cornerRadiusTL: float(31) }),
  Star: component(52, {
    ...figure,
    points: uint(125),
    cornerRadius: float(126),
    innerRadius: float(127),
  }),
  PointsPath: component(16, { ...node, isClosed: bool(32) }),
  CubicMirroredVertex: component(35, { ...vertex, rotation: float(82), distance: float(83) }),
  CubicDetachedVertex: component(6, {
    ...vertex,
    inRotation: float(84),
    inDistance: float(85),
    outRotation: float(86),
    outDistance: float(87),
  }),
  Solo: component(147, { ...node, activeComponentId: id(296) }),
  DrawRules: component(49, { drawTargetId: id(121) }),
  DrawTarget: component(48, { drawableId: id(119), placementValue: uint(120) }),
  ClippingShape: component(42, { sourceId: id(92) }),
  Fill: component(20, { isVisible: bool(41), fillRule: uint(40) }),
  Stroke: component(24, {
    isVisible: bool(41),
    thickness: float(47),
    cap: uint(48),
    join: uint(49),
    position: uint(470),
  }),
  Feather: component(533, { strength: float(749), offsetX: float(750), inner: bool(752) }),
  PaintImage: component(113, {
    imageAssetId: id(415),
    imageSamplerFilter: uint(269),
    imageSamplerWrapX: uint(270),
    imageSamplerWrapY: uint(271),
    imageScaleX: float(416),
    imageScaleY: float(368),
    imageRotation: float(411),
  }),
  TrimPath: component(47, {
    start: float(114),
    end: float(115),
    offset: float(116),
    modeValue: uint(117),
  }),
  DashPath: component(506, { offset: float(690) }),
  Dash: component(507, { length: float(692) }),
  SolidColor: component(18, { colorValue: color(37) }),
  LinearGradient: component(22, gradient),
  RadialGradient: component(17, gradient),
  AngularGradient: component(1089, { ...gradient, transformScaleX: float(1106) }),
  GradientStop: component(19, { colorValue: color(38), position: float(39) }),
  Image: component(100, { ...node, blendModeValue: uint(23), assetId: id(206), fit: uint(974) }),
  Mesh: component(109, { triangleIndexBytes: bytes(223) }),
  ContourMeshVertex: component(111, { ...vertex, u: float(215), v: float(216) }),
  NSlicer: component(493, {}),
  AxisX: component(495, { offset: float(675) }),
  AxisY: component(494, { offset: float(675) }),

  // Text
  Text: component(134, {
    ...node,
    alignValue: uint(281),
    sizingValue: uint(284),
    width: float(285),
    height: float(286),
    overflowValue: uint(287),
    originX: float(366),
    originY: float(367),
    wrapValue: uint(683),
  }),
  TextStylePaint: component(137, { fontSize: float(274), fontAssetId: id(279) }),
  TextModifierGroup: component(159, {
    modifierFlags: uint(335),
    opacity: float(324),
    y: float(323),
  }),
  TextModifierRange: component(158, {
    modifyTo: float(336),
    falloffFrom: float(317),
    falloffTo: float(318),
    offset: float(319),
  }),
  TextValueRun: component(135, { text: string(268), styleId: id(272) }),

  // Events
  Event: component(128, { trigger: callback(395) }),
  OpenUrlEvent: component(131, { trigger: callback(395), url: string(248) }),
  AudioEvent: component(407, { trigger: callback(395), assetId: id(408) }),
  CustomPropertyNumber: component(127, { propertyValue: float(243) }),
  CustomPropertyString: component(130, { propertyValue: string(246) }),

  // Timelines
  CubicEaseInterpolator: type(
    28,
    { x1: float(63), y1: float(64), x2: float(65), y2: float(66) },
    'interpolators',
  ),
  LinearAnimation: type(
    31,
    { name: string(55), fps: uint(56), duration: uint(57), speed: float(58), loopValue: uint(59) },
    'animations',
  ),
  KeyedObject: type(25, { objectId: id(51) }),
  KeyedProperty: type(26, { propertyKey: uint(53) }),
  KeyFrameDouble: type(30, { ...keyFrame, value: float(70) }),
  KeyFrameColor: type(37, { ...keyFrame, value: color(88) }),
  KeyFrameId: type(50, { ...keyFrame, value: id(122) }),
  KeyFrameString: type(142, { ...keyFrame, value: string(280) }),
  KeyFrameCallback: type(171, { frame: uint(67) }),

  // State machines
  StateMachine: type(53, { name: string(55) }, 'stateMachines'),
  StateMachineNumber: type(56, { ...machinePart, value: float(140) }, 'inputs'),
  StateMachineBool: type(59, { ...machinePart, value: bool(141) }, 'inputs'),
  StateMachineTrigger: type(58, machinePart, 'inputs'),
  StateMachineLayer: type(57, machinePart),
  EntryState: type(63, {}, 'states'),
  AnyState: type(62, {}, 'states'),
  ExitState: type(64, {}, 'states'),
  AnimationState: type(61, { animationId: id(149) }, 'states'),
  BlendState1DInput: type(76, { flags: uint(536), inputId: id(167) }, 'states'),
  BlendState1DViewModel: type(528, { flags: uint(536) }, 'states'),
  BlendAnimation1D: type(75, { animationId: id(165), value: float(166) }),
  StateMachineFireEvent: type(169, { eventId: id(392), occursValue: uint(393) }),
  StateTransition: type(65, {
    stateToId: id(151),
    flags: uint(152),
    duration: uint(158),
    exitTime: uint(160),
    interpolationType: uint(349),
    interpolatorId: id(350),
  }),
  TransitionTriggerCondition: type(68, { inputId: id(155) }),
  TransitionBoolCondition: type(71, comparison),
  TransitionNumberCondition: type(70, { ...comparison, value: float(157) }),
  TransitionViewModelCondition: type(482, { opValue: uint(650) }),
  TransitionPropertyViewModelComparator: type(479, {}),
  TransitionValueNumberComparator: type(484, { value: float(652) }),
  TransitionValueBooleanComparator: type(481, { value: bool(647) }),
  TransitionValueStringComparator: type(486, { value: string(654) }),
  TransitionValueEnumComparator: type(485, { value: id(653) }),
  TransitionValueTriggerComparator: type(505, {}),
  BindablePropertyNumber: type(473, { propertyValue: float(636) }),
  BindablePropertyBoolean: type(472, { propertyValue: bool(634) }),
  BindablePropertyString: type(471, { propertyValue: string(635) }),
  BindablePropertyColor: type(475, { propertyValue: color(638) }),
  BindablePropertyEnum: type(474, { propertyValue: id(637) }),
  BindablePropertyTrigger: type(503, { propertyValue: uint(686) }),

  // Pointer listeners
  StateMachineListenerSingle: type(114, {
    targetId: id(224),
    listenerTypeValue: uint(225),
    eventId: id(399),
  }),
  ListenerTriggerChange: type(115, { inputId: id(227) }),
  ListenerBoolChange: type(117, { inputId: id(227), value: uint(228) }),
  ListenerNumberChange: type(118, { inputId: id(227), value: float(229) }),
  ListenerAlignTarget: type(126, { targetId: id(240) }),
  ListenerFireEvent: type(168, { eventId: id(389) }),
  ListenerViewModelChange: type(487, {}),
};

/** The name of a type that the writer knows. */
export type TypeName = keyof typeof objectTypes;
