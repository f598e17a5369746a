import { Library } from '../declarations/decorators/index.js';
import {
  ActionService,
  AssetService,
  DirectService,
  ExternalService,
  HomeService,
  PageService,
  ResetService,
  RestartService,
} from '../engine/index.js';
import { Button, ImageSubmit, LinkSubmit, Submit } from './forms/buttons.js';
import { Checkbox } from './forms/checkbox.js';
import { Choice } from './forms/choice.js';
import { Field } from './forms/field.js';
import { DatePicker } from './forms/date-picker.js';
import { Hidden } from './forms/hidden.js';
import { KeyedForeach, ListEdit } from './forms/loops.js';
import { PropertySelection } from './forms/property-selection.js';
import { Radio, RadioGroup } from './forms/radio.js';
import { Option, Select } from './forms/select.js';
import { TextArea, TextField } from './forms/text-fields.js';
import { Upload } from './forms/upload.js';
import { Rollover } from './html/rollover.js';
import { FieldError, FieldLabel } from './validation/field-label.js';
import { ValidField } from './validation/valid-field.js';
import { Form } from './forms/form.js';
import { Body } from './html/body.js';
import { Frame } from './html/frame.js';
import { Image } from './html/image.js';
import { InsertText } from './html/insert-text.js';
import { Script } from './html/script.js';
import { Shell } from './html/shell.js';
import { GenericLink } from './links/generic-link.js';
import { ActionLink, DirectLink } from './links/listener-links.js';
import { ExternalLink, PageLink, ServiceLink } from './links/page-links.js';
import { ExceptionDisplay } from './pages/exception-display.js';
import { ExceptionPage, StaleLinkPage, StaleSessionPage } from './pages/framework-pages.js';
import { DirectButton } from './requests/direct-button.js';
import { Flashes } from './requests/flashes.js';
import { Fragment } from './requests/fragment.js';
import { Any } from './structure/any.js';
import { Block, Delegator, RenderBlock, RenderBody } from './structure/blocks.js';
import { Else, ElseIf, If } from './structure/branches.js';
import { Conditional } from './structure/conditional.js';
import { For } from './structure/for.js';
import { Foreach } from './structure/foreach.js';
import { Insert } from './structure/insert.js';
import { INTERPOLATIONS } from './structure/interpolations.js';

/** The built-in components, by the Java package that Tapestry has them in. */
export const COMPONENTS_BY_PACKAGE = {
  components: [Any, Block, Conditional, Delegator, Else, ElseIf, For, Foreach, If, Insert, RenderBlock, RenderBody],
  html: [Body, ExceptionDisplay, Frame, Image, InsertText, Rollover, Script, Shell],
  link: [ActionLink, DirectLink, ExternalLink, GenericLink, PageLink, ServiceLink],
  form: [
    Button,
    Checkbox,
    Choice,
    DatePicker,
    Field,
    Form,
    Hidden,
    ImageSubmit,
    KeyedForeach,
    LinkSubmit,
    ListEdit,
    Option,
    PropertySelection,
    Radio,
    RadioGroup,
    Select,
    Submit,
    TextArea,
    TextField,
    Upload,
  ],
  valid: [FieldError, FieldLabel, ValidField],
};

@Library({
  components: [...Object.values(COMPONENTS_BY_PACKAGE).flat(), ...INTERPOLATIONS, DirectButton, Flashes, Fragment],
  pages: [ExceptionPage, StaleLinkPage, StaleSessionPage],
  services: {
    home: HomeService,
    page: PageService,
    direct: DirectService,
    action: ActionService,
    external: ExternalService,
    restart: RestartService,
    reset: ResetService,
    asset: AssetService,
  },
})
export class FrameworkLibrary {}
